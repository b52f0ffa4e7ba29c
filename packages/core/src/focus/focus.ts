import type { Render, View } from '../adapter/view.ts'
import { isOwnStore, type FocusFields, type ServerAware } from '../protocol.ts'
import { getInitialState, getServerState } from '../server/server-state.ts'
import { callWriter, expectStore } from '../store/any-store.ts'
import type { Listener, ReadableStore, Unsubscribe, WriteMeta } from '../types.ts'
import type { Branch } from './branch.ts'
import { noteShown, subscribe, trunkOf } from './tree.ts'
import type { CheckedPath, Focus, FocusOf, Key, StartOf } from './types.ts'
import { warnOfDoubtfulWrites } from './warnings.ts'

declare const process: { env: { NODE_ENV?: string } }

interface FocusStore
  extends Focus<unknown>, FocusFields, Pick<ServerAware<unknown>, '_serverState'> {
  _branch: () => Branch
}

/** A step that is more than a key, and finds its own way down. */
export interface Step {
  _enter(parent: Branch): Branch
}

/**
 * A store for one part of another. It notifies only when that part changes, and a write costs
 * nothing for parts that it left alone. One path gives one store, for as long as anybody holds it.
 *
 * @example
 * const title = useStore(focus(store, 'todos', byId(id), 'title'))
 */
export function focus<Root extends ReadableStore<unknown>, const Path extends Key[]>(
  store: Root,
  ...path: [Path] extends [CheckedPath<StartOf<Root, Path>, Path>]
    ? Path
    : NoInfer<CheckedPath<StartOf<Root, Path>, Path>>
): FocusOf<Root, Path>
export function focus(
  store: ReadableStore<unknown> & Partial<FocusStore>,
  ...keys: unknown[]
): unknown {
  let branch = expectStore(store)._branch?.() ?? trunkOf(store)
  for (const key of keys) branch = isStep(key) ? key._enter(branch) : branch.child(key)
  return (branch.store ??= createFocus(branch))
}

function isStep(key: unknown): key is Step {
  return typeof key === 'object' && key !== null && '_enter' in key
}

/** The methods work detached. They are bound, which takes less memory than closures do. */
function createFocus(branch: Branch): FocusStore {
  const store: FocusStore = {
    getState: readCurrent.bind(branch),
    getInitialState: readInitial.bind(branch),
    subscribe: subscribe.bind(branch),
    setState: write.bind(branch),
    _serverState: readServer,
    _wholeView: createWholeView,
    _root: branch.tree.root,
    _subscribeToRoot: subscribeToRoot,
    _branch: itself.bind(branch),
  }
  try {
    if (process.env.NODE_ENV !== 'production') warnOfDoubtfulWrites(store, branch)
  } catch {}
  return store
}

function itself(this: Branch): Branch {
  return this
}

function subscribeToRoot(this: FocusStore, listener: Listener): Unsubscribe {
  return subscribe.call(this._branch().tree.trunk, listener)
}

function readCurrent(this: Branch): unknown {
  return this.read(this.tree.root.getState())
}

function readInitial(this: Branch): unknown {
  return this.read(getInitialState(this.tree.root))
}

function readServer(this: FocusStore): unknown {
  const branch = this._branch()
  return branch.read(getServerState(branch.tree.root))
}

/** A focus calls only when its value has changed, so with no selector there is nothing to sort out. */
function createWholeView(this: FocusStore): View<unknown> {
  let shown: unknown
  const view: View<unknown> & Render<unknown> = {
    subscribe: this.subscribe,
    render: () => view as never,
    getSnapshot: () => (shown = this.getState()),
    getServerSnapshot: () => getServerState(this),
    commit: () => noteShown(this._branch(), shown),
  }
  return view
}

function write(this: Branch, update: unknown, given?: Partial<WriteMeta>): void {
  const { root } = this.tree
  const updatePart = (part: unknown): unknown =>
    typeof update === 'function' ? update(part) : update
  // `setPartial` marks its updater.
  const isWhole = !(update as { _isPartial?: boolean } | null | undefined)?._isPartial
  const meta = given?.origin
    ? given
    : isOwnStore(root)
      ? { origin: 'set', name: given?.name, path: this.path() }
      : undefined
  callWriter(root, 'setState', (state: unknown) => this.write(state, updatePart, isWhole), meta)
}
