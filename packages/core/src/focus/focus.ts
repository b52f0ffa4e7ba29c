import { expectFunction } from '../errors.ts'
import { getInitialState, getServerState, type ServerAware } from '../server/server-state.ts'
import { callWriter, expectStore } from '../shapes.ts'
import type { ReadableStore, StateOf, WriteMeta } from '../types.ts'
import { readKey, readPath, withKey } from './path.ts'
import { findBranch, subscribeAt, type Branch } from './tree.ts'
import type { CheckedPath, Focus, FocusOf, Key, ValueAt } from './types.ts'

interface Located {
  _root: ReadableStore<unknown>
  _path: readonly unknown[]
}

/**
 * A store for one part of another. It notifies only when that part changes, and a write costs
 * nothing for parts that it left alone.
 *
 * @example
 * const label = useStore(focus(store, 'rows', id), (row) => row.label)
 */
export function focus<Root extends ReadableStore<unknown>, const Path extends Key[]>(
  store: Root,
  ...path: [Path] extends [CheckedPath<StateOf<Root>, Path>]
    ? Path
    : NoInfer<CheckedPath<StateOf<Root>, Path>>
): FocusOf<Root, ValueAt<StateOf<Root>, Path>>
export function focus(
  store: ReadableStore<unknown> & Partial<Located>,
  ...keys: unknown[]
): unknown {
  const root = expectStore(store)._root ?? store
  const path = store._path?.concat(keys) ?? keys
  return findBranch(root, path)?.store ?? createFocus(root, path)
}

function createFocus(root: ReadableStore<unknown>, path: readonly unknown[]): Focus<unknown> {
  const store: Focus<unknown> & ServerAware<unknown> & Located = {
    getState: () => readPath(root.getState(), path),
    getInitialState: () => readPath(getInitialState(root), path),
    subscribe: (listener) => {
      expectFunction(listener, 'listener')
      return subscribeAt(root, path, store, listener)
    },
    setState: (update, meta?: WriteMeta) => {
      const updateRoot = (state: unknown): unknown =>
        writePath(state, path, 0, update, findBranch(root, []))
      callWriter(root, 'setState', updateRoot, meta?.origin && meta)
    },
    _serverState: () => readPath(getServerState(root), path),
    _root: root,
    _path: path,
  }
  return store
}

/** Copies along the path, and tells each subscribed branch on it which one child changed. */
function writePath(
  from: unknown,
  path: readonly unknown[],
  depth: number,
  update: unknown,
  branch: Branch | undefined,
): unknown {
  if (depth === path.length) return typeof update === 'function' ? update(from) : update
  const key = path[depth]
  const child = readKey(from, key)
  const nextChild = writePath(child, path, depth + 1, update, branch?.children?.get(key))
  if (Object.is(child, nextChild)) return from
  const to = withKey(from, key, nextChild)
  if (branch) branch.edit = { from, to, key }
  return to
}
