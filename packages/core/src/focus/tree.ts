import { Notifier } from '../notifier.ts'
import type { Listener, ReadableStore, Unsubscribe } from '../types.ts'
import { keysChangedWith, readKey } from './path.ts'

interface Subscription {
  listener: Listener
  /** The value when the listener subscribed or was last called. */
  seen: unknown
}

/** One subscribed path. It exists only while it, or a path below it, has a listener. */
export class Branch {
  /** The value at the last delivery. While it is unchanged, nothing below is looked at. */
  value: unknown
  children: Map<unknown, Branch> | undefined
  subscriptions: Set<Subscription> | undefined
  /** The focused store to hand out for this path, so that a re-render gets the same one. */
  store: unknown
  /** Left by a write through a focus: `to` differs from `from` only at `key`. */
  edit: { from: unknown; to: unknown; key: unknown } | undefined

  constructor(value: unknown) {
    this.value = value
  }
}

/** Differs from every state, so the next delivery enters the branch. */
const UNKNOWN = {}

const trees = /* @__PURE__ */ new WeakMap<object, { trunk: Branch; unsubscribe: Unsubscribe }>()

export function findBranch(root: object, path: readonly unknown[]): Branch | undefined {
  let branch = trees.get(root)?.trunk
  for (const key of path) branch = branch?.children?.get(key)
  return branch
}

/** Joins the root's one tree. Focused stores made before anything subscribed meet here. */
export function subscribeAt(
  root: ReadableStore<unknown>,
  path: readonly unknown[],
  store: unknown,
  listener: Listener,
): Unsubscribe {
  let value = root.getState()
  let branch = trees.get(root)?.trunk ?? plantTree(root)
  for (let depth = 0; ; depth++) {
    // A change is still undelivered. If it is undone, this listener has to hear of that.
    if (!Object.is(branch.value, value)) branch.value = UNKNOWN
    if (depth === path.length) break
    value = readKey(value, path[depth])
    const children = (branch.children ??= new Map())
    if (!children.has(path[depth])) children.set(path[depth], new Branch(value))
    branch = children.get(path[depth])
  }
  const subscription = { listener, seen: value }
  const subscriptions = (branch.subscriptions ??= new Set())
  subscriptions.add(subscription)
  branch.store ??= store
  return () => {
    if (subscriptions.delete(subscription)) prune(root, path)
  }
}

function plantTree(root: ReadableStore<unknown>): Branch {
  const trunk = new Branch(root.getState())
  // Other libraries' stores re-enter their listeners, so the tree orders its own deliveries.
  const notifier = new Notifier((errors) => deliver(trunk, root.getState(), errors))
  const unsubscribe = root.subscribe(() => {
    notifier.expectChange()
    notifier.flush()
  })
  trees.set(root, { trunk, unsubscribe })
  return trunk
}

function deliver(trunk: Branch, state: unknown, errors: unknown[]): void {
  // Who is due is settled before anybody is called, since listeners may write and subscribe.
  const due: [Subscription, Set<Subscription>][] = []
  collect(trunk, state, due)
  for (const [subscription, subscriptions] of due) {
    try {
      const { listener } = subscription
      if (subscriptions.has(subscription)) listener()
    } catch (error) {
      errors.push(error)
    }
  }
}

function collect(branch: Branch, value: unknown, due: [Subscription, Set<Subscription>][]): void {
  const { value: previous, edit, subscriptions, children } = branch
  if (Object.is(previous, value)) return
  branch.value = value
  branch.edit = undefined
  for (const subscription of subscriptions ?? []) {
    if (Object.is(subscription.seen, value)) continue
    subscription.seen = value
    due.push([subscription, subscriptions!])
  }
  if (edit && edit.from === previous && edit.to === value) {
    for (const key of keysChangedWith(edit.key)) {
      const child = children?.get(key)
      if (child) collect(child, readKey(value, key), due)
    }
  } else {
    children?.forEach((child, key) => collect(child, readKey(value, key), due))
  }
}

function prune(root: object, path: readonly unknown[]): void {
  const tree = trees.get(root)!
  if (!removeIfBare(tree.trunk, path, 0)) return
  trees.delete(root)
  tree.unsubscribe()
}

/** Drops the branches of `path` that serve nobody, and says whether `branch` is one of them. */
function removeIfBare(branch: Branch, path: readonly unknown[], depth: number): boolean {
  const { children } = branch
  if (depth < path.length && removeIfBare(children!.get(path[depth])!, path, depth + 1)) {
    children!.delete(path[depth])
  }
  return !children?.size && !branch.subscriptions?.size
}
