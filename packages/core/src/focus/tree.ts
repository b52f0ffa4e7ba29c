import { Notifier } from '../notifier.ts'
import type { Listener, ReadableStore, Unsubscribe } from '../types.ts'
import { keysChangedWith, readKey } from './path.ts'

interface Subscription {
  /** Gone once unsubscribed, which may happen while the subscription is already due. */
  listener: Listener | undefined
  /** The value when the listener subscribed or was last called. */
  seen: unknown
}

/** One subscribed path. It exists only while it, or a path below it, has a listener. */
export class Branch {
  parent: Branch | undefined
  key: unknown
  /** The value at the last delivery. While it is unchanged, nothing below is looked at. */
  value: unknown
  children: Map<unknown, Branch> | undefined
  subscriptions: Set<Subscription> | undefined
  /** The focused store to hand out for this path, so that a re-render gets the same one. */
  store: unknown
  /** Left by a write through a focus: `to` differs from `from` only at `key`. */
  edit: { from: unknown; to: unknown; key: unknown } | undefined

  constructor(value: unknown, parent?: Branch, key?: unknown) {
    this.parent = parent
    this.key = key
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
  revisitIfBehind(branch, value)
  for (const key of path) {
    value = readKey(value, key)
    branch = branch.children?.get(key) ?? addChild(branch, key, value)
    revisitIfBehind(branch, value)
  }
  const subscription: Subscription = { listener, seen: value }
  branch.subscriptions ??= new Set()
  branch.subscriptions.add(subscription)
  branch.store ??= store
  return () => {
    subscription.listener = undefined
    if (branch.subscriptions!.delete(subscription)) prune(root, branch)
  }
}

/** A change is still undelivered. If it is undone, a listener that joins now has to hear of that. */
function revisitIfBehind(branch: Branch, value: unknown): void {
  if (!Object.is(branch.value, value)) branch.value = UNKNOWN
}

function addChild(parent: Branch, key: unknown, value: unknown): Branch {
  const child = new Branch(value, parent, key)
  parent.children ??= new Map()
  parent.children.set(key, child)
  return child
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
  const due: Subscription[] = []
  collectIfChanged(trunk, state, due)
  for (const { listener } of due) {
    try {
      listener?.()
    } catch (error) {
      errors.push(error)
    }
  }
}

/** Moves a branch to its changed value, and gathers the listeners at and below it that are due. */
function collect(branch: Branch, value: unknown, due: Subscription[]): void {
  const { value: previous, edit, subscriptions, children } = branch
  branch.value = value
  branch.edit = undefined
  subscriptions?.forEach((subscription) => {
    if (!Object.is(subscription.seen, value)) due.push(subscription)
    subscription.seen = value
  })
  if (!children) return
  if (edit && edit.from === previous && edit.to === value) {
    for (const key of keysChangedWith(edit.key)) {
      const child = children.get(key)
      if (child) collectIfChanged(child, readKey(value, key), due)
    }
  } else {
    for (const child of children.values()) collectIfChanged(child, readKey(value, child.key), due)
  }
}

/** Kept this small so that engines inline it: it is all that an unchanged sibling costs. */
function collectIfChanged(branch: Branch, value: unknown, due: Subscription[]): void {
  if (!Object.is(branch.value, value)) collect(branch, value, due)
}

/** Drops `branch` if it serves nobody, then its parent likewise, and at last the tree. */
function prune(root: object, branch: Branch): void {
  if (branch.children?.size || branch.subscriptions?.size) return
  if (branch.parent) {
    branch.parent.children!.delete(branch.key)
    return prune(root, branch.parent)
  }
  const { unsubscribe } = trees.get(root)!
  trees.delete(root)
  unsubscribe()
}
