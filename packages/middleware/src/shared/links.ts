import type { WriteMeta } from 'keelstate'

/** What the plugins of one store ask of each other, so that their order does not matter. */
interface Links {
  /** Each commits the writes that a `debounce` or `throttle` is holding. */
  releases: Set<() => void>
  /** Each loads a `persist`'s data again, for a `validate` that was added after the load. */
  reloads: Set<() => void>
  /** Wraps a write that is about to be held, so that `history` still knows if a listener made it. */
  keepCause?: (write: () => void) => () => void
}

const linksByStore = /* @__PURE__ */ new WeakMap<object, Links>()

export function linksOf(store: object): Links {
  const links = linksByStore.get(store) ?? { releases: new Set(), reloads: new Set() }
  linksByStore.set(store, links)
  return links
}

/** Commits every delayed write. Their errors are not the caller's, and must not stop it. */
export function releaseDelayedWrites(store: object): void {
  for (const release of linksOf(store).releases) logErrors(release)
}

/** Runs the user's code where no caller is waiting for its error. */
export function logErrors(work: () => void): void {
  try {
    work()
  } catch (error) {
    console.error(error)
  }
}

/** Writes that bring data from storage. `validate` refuses them by throwing, for `persist` to catch. */
export const loads: WeakSet<WriteMeta> = /* @__PURE__ */ new WeakSet()

/** Writes that put back a state the store has held. `validate` lets them through untouched. */
export const restores: WeakSet<WriteMeta> = /* @__PURE__ */ new WeakSet()

export function createMeta(
  origin: Exclude<WriteMeta['origin'], 'dispatch'>,
  ...kinds: WeakSet<WriteMeta>[]
): WriteMeta {
  const meta = { origin }
  for (const kind of kinds) kind.add(meta)
  return meta
}
