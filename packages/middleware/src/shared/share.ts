import { isEqual, kindOf } from 'keelstate/plugin'

type Fields = Record<string, unknown>
type Entries = Map<unknown, unknown>

/** Data that goes deeper is taken to be cyclic, and is left as it is. */
const MAX_DEPTH = 500
const TOO_DEEP = /* @__PURE__ */ Symbol('too deep')

/**
 * Returns data equal to `next` that reuses every part of `previous` that has not changed. Schemas
 * copy everything, which would rerun every getter and wake every focused store. This runs over the
 * whole state at each write, so it allocates only on the way to a difference.
 */
export function share(previous: unknown, next: unknown): unknown {
  try {
    return visit(previous, next, 0)
  } catch (error) {
    if (error === TOO_DEEP) return next
    throw error
  }
}

function visit(old: unknown, fresh: unknown, depth: number): unknown {
  if (typeof fresh !== 'object' || typeof old !== 'object' || !old || !fresh) return fresh
  if (old === fresh) return fresh
  if (depth++ > MAX_DEPTH) throw TOO_DEEP
  // The common kinds are spared the work of telling other realms' data.
  const { constructor } = fresh
  if (constructor === old.constructor) {
    if (constructor === Object) return visitObject(old as Fields, fresh as Fields, depth)
    if (constructor === Array) return visitArray(old as unknown[], fresh as unknown[], depth)
  }
  const kind = kindOf(fresh)
  if (kind !== kindOf(old)) return fresh
  if (kind === 'object') return visitObject(old as Fields, fresh as Fields, depth)
  if (kind === 'array') return visitArray(old as unknown[], fresh as unknown[], depth)
  if (kind === 'map') return visitMap(old as Entries, fresh as Entries, depth)
  return isEqual(fresh, old) ? old : fresh
}

function visitArray(old: unknown[], fresh: unknown[], depth: number): unknown[] {
  let result = old.length === fresh.length ? old : fresh.slice()
  for (let index = 0; index < fresh.length; index++) {
    if (old[index] === fresh[index]) continue
    const item = visit(old[index], fresh[index], depth)
    if (result === old) {
      if (item === old[index] || Object.is(item, old[index])) continue
      result = old.slice()
    }
    result[index] = item
  }
  return result
}

/** The order of keys is no difference here, because schemas put them in their own order. */
function visitObject(old: Fields, fresh: Fields, depth: number): Fields {
  let changes: Map<string, unknown> | undefined
  let extraKeys = 0
  for (const key in fresh) {
    extraKeys++
    // With `old[key]`, V8 keeps throwing this loop's compiled code away, and it runs five times slower.
    const was: unknown = Reflect.get(old, key)
    const now = fresh[key]
    if (was === now && (was !== undefined || key in old)) continue
    const value = visit(was, now, depth)
    if (was === undefined || !Object.is(value, was)) (changes ??= new Map()).set(key, value)
  }
  for (const _ in old) extraKeys--
  return changes || extraKeys !== 0 ? rebuild(old, fresh, changes) : old
}

function rebuild(old: Fields, fresh: Fields, changes: Entries | undefined): Fields {
  const copy = Object.setPrototypeOf({ ...fresh }, Object.getPrototypeOf(fresh)) as Fields
  for (const key of Object.keys(copy)) copy[key] = changes?.has(key) ? changes.get(key) : old[key]
  return copy
}

function visitMap(old: Entries, fresh: Entries, depth: number): Entries {
  const shared = new Map<unknown, unknown>()
  for (const [key, value] of fresh) shared.set(key, visit(old.get(key), value, depth))
  return isEqual([...shared], [...old], 2) ? old : shared
}
