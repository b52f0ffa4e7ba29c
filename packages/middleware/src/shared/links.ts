// Only `persist` uses this file. New code imports `keelstate/plugin`.
import type { Store, WriteMeta } from 'keelstate'
import { onCheckAdded } from 'keelstate/plugin'

export { flushWrites as releaseDelayedWrites } from 'keelstate/plugin'
export { logErrors } from './log-errors.ts'

const reloadsByStore = /* @__PURE__ */ new WeakMap<object, Set<() => void>>()

export function linksOf(store: Store<unknown>): { reloads: Set<() => void> } {
  const reloads = reloadsByStore.get(store) ?? new Set()
  if (!reloadsByStore.has(store)) {
    onCheckAdded(store, () => reloads.forEach((reload) => reload()))
  }
  reloadsByStore.set(store, reloads)
  return { reloads }
}

export const loads = { has: (meta: WriteMeta): boolean => meta.isLoad === true }
export const restores = { has: (meta: WriteMeta): boolean => meta.isTrusted === true }

export function createMeta(origin: 'hydrate' | 'sync', ...kinds: object[]): WriteMeta {
  return { origin, isLoad: kinds.includes(loads), isTrusted: kinds.includes(restores) }
}
