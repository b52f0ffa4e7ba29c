// Only development builds reach this file.
import { noteIfPromise, warnIfAsync } from '../development/async-updater.ts'
import { expectFunction } from '../errors.ts'
import { toData } from '../getters/snapshot.ts'
import { isOwnStore } from '../protocol.ts'
import { addInspector } from '../store/commit.ts'
import type { Store } from '../store/store.ts'
import { isEqual } from '../utils/equality.ts'
import { formatPath } from '../utils/paths.ts'
import { Branch, type Tree } from './branch.ts'
import { idOf, type RowIndex } from './row-index.ts'
import type { Focus } from './types.ts'

/** What a store has held since its last reset or undo. */
interface Memory {
  /** The branches at which a focus has found something. */
  seen: WeakSet<Branch>
  /** The state that the reset or undo led to. */
  start?: unknown
}

const memories = /* @__PURE__ */ new WeakMap<Tree, Memory>()
/** The branches that a write further down has had to create, as typing into an empty section does. */
const optional = /* @__PURE__ */ new WeakSet<Branch>()
const warned = /* @__PURE__ */ new WeakSet<Branch>()

function memoryOf({ tree }: Branch): Memory {
  if (!memories.has(tree)) {
    memories.set(tree, { seen: new WeakSet() })
    if (isOwnStore(tree.root)) forgetAtResets(tree, tree.root)
  }
  return memories.get(tree)!
}

/** What a reset or an undo took away was not deleted, and may be filled in again. */
function forgetAtResets(tree: Tree, store: Store<unknown>): void {
  addInspector(store, (state, meta) => {
    const isReset = meta.isReset || isEqual(toData(state), toData(store.getInitialState()), 1)
    if (isReset || ['history', 'devtools', 'hydrate'].includes(meta.origin)) {
      memories.set(tree, { seen: new WeakSet(), start: state })
    }
  })
}

function wasThere(branch: Branch): boolean {
  const { seen, start } = memoryOf(branch)
  return seen.has(branch) || !isMissing(branch.read(start))
}

function warnOnce(branch: Branch, problem: string): void {
  if (warned.has(branch)) return
  warned.add(branch)
  console.warn(`keelstate: ${problem}`)
}

function nameOf(branch: Branch): string {
  return formatPath(branch.path())
}

/** Makes a new focus warn when a write through it is lost, leaves a ghost row or is async. */
export function warnOfDoubtfulWrites(store: Focus<unknown>, branch: Branch): void {
  const { getState, setState, subscribe } = store
  const { root } = branch.tree
  // Reading a combined store would compute it, and nothing is written to one.
  if (!('setState' in root)) return
  const write = branch.write.bind(branch)
  noteWhatExists(branch, root.getState())
  store.getState = () => {
    noteWhatExists(branch, root.getState())
    return getState()
  }
  store.subscribe = (listener) => {
    expectFunction(listener, 'listener')
    return subscribe(() => {
      // The delivery has left each step's value behind, so the state is not read again.
      for (const step of stepsTo(branch)) if (!isMissing(step.value)) memoryOf(step).seen.add(step)
      listener()
    })
  }
  store.setState = (update, options) => {
    noteIfPromise(update)
    // The root itself sees a promise only if it is the whole state.
    setState(branch.parent ? watchAsync(update) : update, options)
  }
  branch.write = (state, update, isWhole) => {
    const next = write(state, update, isWhole)
    if (isWhole === undefined) return next
    const doubt = findDoubt(branch, isWhole, state, !Object.is(state, next))
    if (doubt) warnOnce(branch, `a write through the focus on ${nameOf(branch)} ${doubt}`)
    noteWhatExists(branch, next)
    return next
  }
}

function watchAsync(update: unknown): unknown {
  if (typeof update !== 'function') return update
  const watched = (previous: unknown): unknown => {
    const next: unknown = update(previous)
    warnIfAsync(previous, next)
    return next
  }
  // This carries over the mark of `setPartial`.
  return Object.assign(watched, update)
}

function stepsTo(branch: Branch): Branch[] {
  return branch.parent ? [...stepsTo(branch.parent), branch] : []
}

function noteWhatExists(branch: Branch, state: unknown): void {
  const { seen } = memoryOf(branch)
  let value = state
  for (const step of stepsTo(branch)) {
    if (!isMissing(value)) seen.add(step.parent!)
    value = step.readIn(value)
  }
  if (!isMissing(value)) seen.add(branch)
}

function isMissing(value: unknown): boolean {
  return value === undefined || value === null
}

const USE_BY_ID =
  'Step to a row with byId(id): it follows the row when it moves, and drops a write once the row is gone.'

function findDoubt(
  target: Branch,
  isWhole: boolean,
  state: unknown,
  isChange: boolean,
): string | undefined {
  let parent = state
  let numberKey: number | undefined
  for (const step of stepsTo(target)) {
    // To drop a write in silence is what `byId` is for.
    const isKey = step.constructor === Branch
    if (!step.hasPlaceIn(parent, isWhole && step === target)) {
      return isKey
        ? `was dropped, because the array has no index ${String(step.key)}. ${USE_BY_ID} To add a row, write the array.`
        : undefined
    }
    if (isKey && isChange) {
      const isNewItem = Array.isArray(parent) && step.key === parent.length
      const created = isMissing(parent) ? step.parent! : isNewItem && step
      if (created && wasThere(created) && !optional.has(created)) {
        return `brought back ${nameOf(created)}, which had been removed. ${USE_BY_ID} To create it on purpose, write it whole through its parent.`
      }
      if (isMissing(parent)) optional.add(step.parent!)
      if (isMissing(parent) && typeof step.key === 'number') numberKey ??= step.key
    }
    parent = step.readIn(parent)
  }
  return numberKey === undefined
    ? undefined
    : `created an object with the key ${numberKey}, where an array may have been meant. Write the array or object first. ${USE_BY_ID}`
}

/** Warns of an array in which `byId` cannot find every row. */
export function warnOfDoubtfulIds(
  branch: Branch,
  rows: unknown[],
  field: PropertyKey,
  index: RowIndex,
): void {
  const { ids } = index
  const name = String(field)
  const duplicate = ids.find((id, position) => !isMissing(id) && index.positionOf(id) !== position)
  if (duplicate !== undefined) {
    warnOnce(
      branch,
      `the array at ${nameOf(branch)} has a duplicate id (${name}=${String(duplicate as PropertyKey)}), and byId reads and writes only the first such row. Give each row an id of its own.`,
    )
  } else if (ids.every((id) => id === undefined) && !rows.every(isMissing)) {
    warnOnce(
      branch,
      `no row of the array at ${nameOf(branch)} has the field '${name}'. Name the field that holds the id: byId(id, field).`,
    )
  }
}

/** Warns if `byId` found no row because it was given a row, a ref, or an id of the other type. */
export function warnOfMistakenId(row: Branch, index: RowIndex): void {
  const id = row.key
  const [someId] = index.ids
  const isMistaken =
    typeof id === 'object'
      ? !isMissing(someId)
      : (typeof id === 'number' && index.positionOf(String(id)) >= 0) ||
        (typeof id === 'string' && id !== '' && index.positionOf(Number(id)) >= 0)
  if (!isMistaken || warned.has(row.parent!)) return
  // If this id once had a row, or others of its type have one, its row is simply not there.
  const isAlike = (other: unknown): boolean => other !== null && typeof other === typeof id
  if (memoryOf(row).seen.has(row) || index.ids.some(isAlike)) return
  warnOnce(
    row.parent!,
    `byId found no row at ${nameOf(row)}, because it was given an id of type ${typeof id}. Pass the id itself, with the type that it has in the rows.`,
  )
}

/** Warns if an entry of an object or Map was given a new id, since its key stays as it is. */
export function warnOfNewId(
  row: Branch,
  field: PropertyKey,
  before: unknown,
  after: unknown,
): void {
  const [oldId, newId] = [idOf(before, field), idOf(after, field)]
  const isKey = (id: unknown): boolean =>
    String(id as PropertyKey) === String(row.key as PropertyKey)
  if (isMissing(newId) || !isKey(oldId) || isKey(newId)) return
  warnOnce(
    row.parent!,
    `the row at ${nameOf(row)} was given the id ${String(newId as PropertyKey)}, but it stays under its old key, so byId will not find it by the new id. Write the object or Map itself, with the row under its new key.`,
  )
}
