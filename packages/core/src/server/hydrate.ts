import { restoreGettersLike, toData } from '../getters/snapshot.ts'
import type { Accepted } from '../getters/types.ts'
import { isFocus, isOwnStore, type PluginFields, type ServerAware } from '../protocol.ts'
import { callWriter, expectStore } from '../store/any-store.ts'
import type { ReadableStore, WriteMeta } from '../types.ts'
import { noteHydration } from './warnings.ts'

declare const process: { env: { NODE_ENV?: string } }

export interface HydrateOptions {
  /**
   * False for data that no HTML in the page holds, such as that of a client-side navigation. Views
   * that hydrate later then still start from what their HTML shows.
   */
  inHtml?: boolean | undefined
}

/**
 * Sets the state, and makes it the state that server rendering and hydration show.
 *
 * @example
 * hydrate(store, deserialize(document.getElementById('state').textContent))
 * hydrate(store, await fetchCart(), { inHtml: false })
 */
export function hydrate<State>(
  store: ReadableStore<State>,
  data: Accepted<NoInfer<State>>,
  { inHtml = true }: HydrateOptions = {},
): void {
  const target: ServerAware<State> & PluginFields<unknown> = expectStore(store)
  if (isFocus(target)) {
    throw new Error('keelstate: a focus has no server state of its own. Hydrate its root store.')
  }
  // The checks are asked first, because the server state is rendered whatever the write commits.
  // They and the write get one `meta` object, so that the data is not checked twice.
  const meta: WriteMeta = { origin: 'hydrate' }
  const admitted = target._admit ? target._admit(toData(data), meta) : { data }
  if (!admitted) return
  const before = store.getState()
  const state = restoreGettersLike(before, admitted.data as State)
  const { _serverState, _lastHydration } = target
  target._lastHydration = { data: toData(data), state }
  if (inHtml && !target._isPerRequest) target._serverState = () => state
  // With no initial state to fall back on, the server state would follow the write.
  else if (!target.getInitialState) target._serverState ??= () => before
  try {
    writeState(store, () => state, meta)
  } catch (error) {
    // A refused write leaves no trace. One that only a listener objected to stands.
    if (Object.is(store.getState(), before)) Object.assign(target, { _serverState, _lastHydration })
    throw error
  }
  try {
    if (process.env.NODE_ENV !== 'production' && !target._isPerRequest) noteHydration(store)
  } catch {
    // No bundler and no `process`: this is a browser, which has nothing to warn of.
  }
}

export function writeState(
  store: object,
  update: (state: unknown) => unknown,
  meta: WriteMeta,
): void {
  callWriter(store, 'setState', update, ...(isOwnStore(store) ? [meta] : []))
}
