import { expectFunction } from '../errors.ts'
import type { Listener, ReadableStore, Unsubscribe } from '../types.ts'
import { Branch, type Subscription, type Tree } from './branch.ts'
import { append, remove } from './list.ts'
import { expectSweep } from './sweep.ts'
import { Watch } from './watch.ts'

/** Differs from every state, so the next delivery enters the branch or calls the listener. */
const UNKNOWN = {}

const trunks = /* @__PURE__ */ new WeakMap<object, Branch>()

export function trunkOf(root: ReadableStore<unknown>): Branch {
  let trunk = trunks.get(root)
  if (!trunk) {
    const tree = { root, viewKeys: new Set(), patience: 0 } as Tree
    trunk = tree.trunk = new Branch(tree)
    trunks.set(root, trunk)
  }
  return trunk
}

export function subscribe(this: Branch, listener: Listener): Unsubscribe {
  expectFunction(listener, 'listener')
  const subscription: Subscription = {
    branch: this,
    listener,
    seen: activate(this, stateOf(this.tree)),
    next: undefined,
    previous: undefined,
  }
  this.firstSubscription = append(this.firstSubscription, subscription)
  return unsubscribe.bind(subscription)
}

/** A view shows this value. If that is still undelivered, its undoing must be heard too. */
export function noteShown(branch: Branch, shown: unknown): void {
  const { firstSubscription, tree } = branch
  if (!firstSubscription || Object.is(shown, branch.value)) return
  const value = activate(branch, stateOf(tree))
  for (let each: Subscription | undefined = firstSubscription; each; each = each.next) {
    if (!Object.is(each.seen, value)) each.seen = UNKNOWN
  }
}

function unsubscribe(this: Subscription): void {
  const { branch, listener } = this
  if (!listener) return
  this.listener = this.seen = undefined
  branch.firstSubscription = remove(branch.firstSubscription!, this)
  deactivate(branch)
}

/** A combined store throws while its `compute` does. That is for whoever reads it to learn. */
function stateOf({ root }: Tree): unknown {
  try {
    return root.getState()
  } catch {
    return UNKNOWN
  }
}

/** Makes deliveries reach `branch`, and returns its value. */
function activate(branch: Branch, state: unknown): unknown {
  const { parent, tree } = branch
  const above = parent ? activate(parent, state) : state
  const value = parent && above !== UNKNOWN ? branch.readIn(above) : above
  if (!parent) (tree.watch ??= createWatch(tree)).from(state)
  if (!branch.isActive()) {
    if (parent) parent.firstActiveChild = append(parent.firstActiveChild, branch)
    branch.value = value
  } else if (!Object.is(branch.value, value)) {
    // A change is still undelivered. If it is undone, a listener that joins now has to hear of that.
    branch.value = UNKNOWN
  }
  return value
}

/** Lets go of `branch` if it serves nobody, then of its parent likewise, and at last of the root. */
function deactivate(branch: Branch): void {
  const { parent, tree } = branch
  if (branch.isActive()) return
  branch.value = branch.edit = undefined
  if (!parent) {
    tree.watch!.stop()
    tree.watch = undefined
    return
  }
  parent.firstActiveChild = remove(parent.firstActiveChild!, branch)
  expectSweep(tree)
  deactivate(parent)
}

function createWatch(tree: Tree): Watch {
  return new Watch(
    tree.root,
    () => stateOf(tree),
    (errors) => deliver(tree, errors),
  )
}

function deliver(tree: Tree, errors: unknown[]): void {
  if (!tree.trunk.isActive()) return
  // Who is due is settled before anybody is called, since listeners may write and subscribe.
  const due: Subscription[] = []
  const state = stateOf(tree)
  if (state === UNKNOWN) collectAll(tree.trunk, due)
  else collectIfChanged(tree.trunk, state, due)
  for (const subscription of due) {
    const { listener, branch, seen } = subscription
    if (!listener) continue
    try {
      // An earlier listener wrote. This one will read that, so it must hear if that is undone.
      const now = stateOf(tree)
      if (!Object.is(now, state) && !Object.is(activate(branch, now), seen)) {
        subscription.seen = UNKNOWN
      }
      listener()
    } catch (error) {
      errors.push(error)
    }
  }
}

/** Moves a branch to its changed value, and gathers the listeners at and below it that are due. */
function collect(branch: Branch, value: unknown, due: Subscription[]): void {
  const { value: previous, edit, children, tree } = branch
  branch.value = value
  branch.edit = undefined
  for (let each = branch.firstSubscription; each; each = each.next) {
    if (!Object.is(each.seen, value)) due.push(each)
    each.seen = value
  }
  if (edit && edit.from === previous && edit.to === value) {
    for (const key of [...edit.keys, ...tree.viewKeys]) {
      const child = children?.get(key)?.deref()
      if (child?.isActive()) collectIfChanged(child, child.readIn(value), due)
    }
  } else {
    for (let child = branch.firstActiveChild; child; child = child.next) {
      collectIfChanged(child, child.readIn(value), due)
    }
  }
}

/** Kept this small so that engines inline it: it is all that an unchanged sibling costs. */
function collectIfChanged(branch: Branch, value: unknown, due: Subscription[]): void {
  if (!Object.is(branch.value, value)) collect(branch, value, due)
}

/** The root has no state to read: everybody hears of that, and again when it has one. */
function collectAll(branch: Branch, due: Subscription[]): void {
  branch.value = UNKNOWN
  for (let each = branch.firstSubscription; each; each = each.next) {
    due.push(each)
    each.seen = UNKNOWN
  }
  for (let child = branch.firstActiveChild; child; child = child.next) collectAll(child, due)
}
