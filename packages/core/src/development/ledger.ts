import {
  childAt,
  copyContents,
  findDifference,
  isSameValue,
  stillHas,
  type Contents,
} from './contents.ts'

/** How many siblings a write through a focus compares. The next one takes the next stretch. */
const STRETCH = 1000
/** How many entries a write compares further down, which is all of a small state. */
const SPARE_ENTRIES = 200

/** Where an object was changed in place. `key` holds the field, if the object is a plain one. */
export interface Mutation {
  path: unknown[]
  key: unknown[]
}

/**
 * Keeps a shallow copy of each object that a store holds, and compares some at each write: those
 * that it replaces, and their children.
 */
export class Ledger {
  #copies = new WeakMap<object, Contents>()
  #writes = 0
  #found: { value: unknown; key: unknown[] } | undefined

  /** Takes note of a write, and gives the first change in place that it comes across. */
  audit(
    before: unknown,
    after: unknown,
    path: readonly unknown[] | undefined,
  ): Mutation | undefined {
    this.#writes++
    this.#found = undefined
    const untouched: unknown[] = []
    const moved: unknown[] = []
    const entered = new Set<unknown>()
    const pairs: [old: unknown, fresh: unknown][] = [[before, after]]
    if (path && before === after) {
      // An updater that changes its argument and returns it leaves no new branch to lead the way.
      const target = path.reduce((parent, step) => childAt(this.#copyOf(parent), step), before)
      pairs[0] = [target, target]
      untouched.push(before)
    }

    for (const [old, fresh] of pairs) {
      // Old data may be cyclic. New data is entered once too, since from then on it has a copy.
      const oldValues = entered.has(old) ? [] : this.#compare(old)
      entered.add(old)
      if (old !== fresh && this.#copyOf(fresh)) {
        moved.push(fresh)
        if (untouched.length < SPARE_ENTRIES) untouched.push(old)
        continue
      }
      const values = old === fresh ? oldValues : (this.#note(fresh)?.values ?? [])
      addChangedPairs(pairs, oldValues, values)
      // A focus's updater never saw the other rows, and typing into one must stay quick.
      for (const child of path && before !== after ? this.#stretchOf(oldValues) : oldValues) {
        this.#compare(child)
        if (untouched.length < SPARE_ENTRIES && this.#copyOf(child)) untouched.push(child)
      }
    }
    this.#compareBelow(untouched)

    const found = this.#found as { value: unknown; key: unknown[] } | undefined
    // What comes back after a time outside the state was its owner's to change in the meantime.
    for (const value of moved) this.#compare(value)
    return found && { path: this.#pathTo(found.value, before), key: found.key }
  }

  #copyOf(value: unknown): Contents | undefined {
    return this.#copies.get(value as object)
  }

  #note(value: unknown): Contents | undefined {
    const contents = typeof value === 'object' && value ? copyContents(value) : undefined
    if (contents) this.#copies.set(value as object, contents)
    return contents
  }

  /** Compares a value with its copy, brings the copy up to date, and returns its children. */
  #compare(value: unknown): unknown[] {
    const old = this.#copyOf(value)
    const fresh = old && !stillHas(value as object, old) && copyContents(value as object)
    const key = fresh && findDifference(old, fresh)
    if (!key) return old?.values ?? []
    this.#found ??= { value, key }
    const unseen = [value]
    for (const parent of unseen) {
      if (parent !== value && this.#copyOf(parent)) continue
      for (const child of this.#note(parent)?.values ?? []) if (child !== value) unseen.push(child)
    }
    return fresh.values
  }

  #compareBelow(values: unknown[]): void {
    let budget = SPARE_ENTRIES
    for (const value of values) {
      const children = this.#copyOf(value)?.values.slice(0, budget) ?? []
      budget -= children.length
      for (const child of children) this.#compare(child)
      values.push(...children)
    }
  }

  #stretchOf(values: unknown[]): unknown[] {
    const start = (this.#writes % Math.ceil(values.length / STRETCH)) * STRETCH
    return values.slice(start, start + STRETCH)
  }

  #pathTo(target: unknown, root: unknown): unknown[] {
    const parents = new Map<unknown, [parent: unknown, key: unknown] | undefined>([
      [root, undefined],
    ])
    for (const parent of parents.keys()) {
      if (parents.has(target)) break
      const { keys, values = [] } = this.#copyOf(parent) ?? {}
      values.forEach((child, index) => {
        if (!parents.has(child)) parents.set(child, [parent, keys ? keys[index] : index])
      })
    }
    const path: unknown[] = []
    for (let step = parents.get(target); step; step = parents.get(step[0])) path.unshift(step[1])
    return path
  }
}

/** Pairs up the entries that differ. An insertion or removal is one pair. */
function addChangedPairs(pairs: [unknown, unknown][], old: unknown[], fresh: unknown[]): void {
  let [oldEnd, freshEnd] = [old.length, fresh.length]
  while (oldEnd && freshEnd && isSameValue(old[oldEnd - 1], fresh[freshEnd - 1])) {
    oldEnd--
    freshEnd--
  }
  for (let index = 0; index < oldEnd || index < freshEnd; index++) {
    const left = index < oldEnd ? old[index] : undefined
    const right = index < freshEnd ? fresh[index] : undefined
    if (left !== right && (typeof left === 'object' || typeof right === 'object'))
      pairs.push([left, right])
  }
}
