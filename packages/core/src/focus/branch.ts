import type { Listener, ReadableStore } from '../types.ts'
import { weakly, type Reference } from '../utils/weak.ts'
import type { Linked } from './list.ts'
import { keysChangedWith, readKey, withKey } from './path.ts'
import { expectSweep } from './sweep.ts'
import type { Watch } from './watch.ts'

/** What the branches of one root store share. */
export interface Tree {
  root: ReadableStore<unknown>
  trunk: Branch
  /** Follows the root while any branch has a listener. */
  watch: Watch | undefined
  /** The keys of branches that see their parent whole, and so change with every edit of it. */
  viewKeys: Set<unknown>
  /** How many more calls `expectSweep` lets pass. */
  patience: number
}

export interface Subscription extends Linked<Subscription> {
  branch: Branch
  /** Gone once unsubscribed, which may happen while the subscription is already due. */
  listener: Listener | undefined
  /** The value when the listener subscribed or was last called. */
  seen: unknown
}

/**
 * One path of a root store. A branch holds its parent, but is held by it only while it is active:
 * while it, or a branch below it, has a listener. Otherwise it lasts as long as its focus is held.
 */
export class Branch implements Linked<Branch> {
  tree: Tree
  parent: Branch | undefined
  key: unknown
  /** The focus on this path, once somebody has asked for it. */
  store: unknown
  children: Map<unknown, Reference<Branch>> | undefined
  firstActiveChild: Branch | undefined
  firstSubscription: Subscription | undefined
  next: Branch | undefined
  previous: Branch | undefined
  /** While active, the value at the last delivery. If it is unchanged, nothing below is looked at. */
  value: unknown
  /** Left by a write through a focus: of the children, only those at `keys` differ in `to`. */
  edit: { from: unknown; to: unknown; keys: unknown[] } | undefined

  constructor(tree: Tree, parent?: Branch, key?: unknown) {
    this.tree = tree
    this.parent = parent
    this.key = key
  }

  isActive(): boolean {
    return !!(this.firstSubscription ?? this.firstActiveChild)
  }

  child(key: unknown, Kind: typeof Branch = Branch): Branch {
    let child = this.children?.get(key)?.deref()
    if (!child) {
      expectSweep(this.tree)
      child = new Kind(this.tree, this, key)
      this.children ??= new Map()
      this.children.set(key, weakly(child))
    }
    return child
  }

  /** This path's part of a state of the root. */
  read(state: unknown): unknown {
    return this.parent ? this.readIn(this.parent.read(state)) : state
  }

  /**
   * Copies along the path, and tells each active branch on it which of its children changed. Only
   * the branch that is written to is given `isWhole`, which is false if some fields are merged in.
   */
  write(state: unknown, update: (value: unknown) => unknown, isWhole?: boolean): unknown {
    const { parent } = this
    if (!parent) return update(state)
    return parent.write(state, (from) => {
      if (!this.hasPlaceIn(from, isWhole)) return from
      const before = this.readIn(from)
      const after = update(before)
      if (Object.is(before, after)) return from
      const to = this.writeIn(from, after)
      const keys = parent.isActive() && this.keysChangedBy(after)
      if (keys) parent.edit = { from, to, keys }
      return to
    })
  }

  // The rest says what this one step means, given the parent's value. `byId` has steps of its own.

  /** The keys from the root, as they were given to `focus`. */
  path(): unknown[] {
    return this.parent ? [...this.parent.path(), this.key] : []
  }

  readIn(parent: unknown): unknown {
    return readKey(parent, this.key)
  }

  /** A write may add a whole item at the end of an array. Any further, it would leave holes. */
  hasPlaceIn(parent: unknown, isWhole?: boolean): boolean {
    const { key } = this
    if (!Array.isArray(parent) || typeof key !== 'number') return true
    // `writeIn` refuses a key that can be no index, such as -1.
    return isWhole ? !(key > parent.length) : key >= 0 && key < parent.length
  }

  writeIn(parent: unknown, value: unknown): unknown {
    return withKey(parent, this.key, value)
  }

  /** Nothing stands for any key at all. */
  keysChangedBy(_value: unknown): unknown[] | undefined {
    return keysChangedWith(this.key)
  }
}
