import { kindOf, type Kind } from '../utils/shapes.ts'

/** One level of a plain data structure, as it was at some moment. */
export interface Contents {
  kind: Kind
  /** An object's or a Map's keys. In the other kinds, a value is known by its position. */
  keys: unknown[] | undefined
  values: unknown[]
}

type Fields = Record<string, unknown>

/** Stands for the value of an accessor, which may differ at each read and is never read. */
const COMPUTED = {}
/** A longer array is likely to be all holes, and would take seconds to go through. */
const MAX_LENGTH = 1e6

/** Gives nothing for what is not plain data, and so is free to change. */
export function copyContents(value: object): Contents | undefined {
  const kind = kindOf(value)
  if (!kind) return undefined
  if (kind === 'object') {
    if (belongsToFramework(value as Fields)) return undefined
    const keys = Object.keys(value)
    const values = keys.map((key) => {
      const field = Object.getOwnPropertyDescriptor(value, key)!
      return field.get ? COMPUTED : (field.value as unknown)
    })
    return { kind, keys, values }
  }
  if (kind === 'map') {
    const map = value as Map<unknown, unknown>
    return { kind, keys: [...map.keys()], values: [...map.values()] }
  }
  if (kind === 'array' && (value as unknown[]).length > MAX_LENGTH) return undefined
  const values = kind === 'date' ? [Number(value)] : [...(value as Iterable<unknown>)]
  return { kind, keys: undefined, values }
}

/** Elements and refs of React, Preact and Vue are plain objects that their renderer writes to. */
function belongsToFramework(value: Fields): boolean {
  const isPreactElement = Object.hasOwn(value, 'constructor') && 'props' in value
  const isRef = 'current' in value && Object.keys(value).length === 1
  return (
    isRef || isPreactElement || '$$typeof' in value || '__v_isVNode' in value || '__v_skip' in value
  )
}

/** True if a value has just what it had. This runs for each row, so it copies nothing. */
export function stillHas(value: object, { kind, keys, values }: Contents): boolean {
  if (kind === 'date') return Object.is(Number(value), values[0])
  if (kind === 'array') {
    // A proxy must not see a list that the write left alone being read.
    const read = (key: PropertyKey): unknown => Object.getOwnPropertyDescriptor(value, key)?.value
    return read('length') === values.length && values.every((old, at) => isSameValue(old, read(at)))
  }
  let index = 0
  if (kind === 'object') {
    for (const key in value) {
      if (key !== keys![index]) return false
      const old = values[index++]
      if (old !== COMPUTED && !isSameValue(old, (value as Fields)[key])) return false
    }
  } else {
    for (const [key, item] of (value as Map<unknown, unknown>).entries()) {
      if ((keys && key !== keys[index]) || !isSameValue(item, values[index++])) return false
    }
  }
  return index === values.length
}

/** `===` comes first because it is several times faster than `Object.is`, and this runs for each row. */
export function isSameValue(left: unknown, right: unknown): boolean {
  return left === right || Object.is(left, right)
}

function isSame(left: unknown[] = [], right: unknown[] = []): boolean {
  let index = 0
  while (index < left.length && isSameValue(left[index], right[index])) index++
  return index === left.length && index === right.length
}

/** The rest of the path to the first difference, or nothing if there is none. */
export function findDifference(old: Contents, fresh: Contents): unknown[] | undefined {
  if (isSame(old.keys, fresh.keys) && isSame(old.values, fresh.values)) return undefined
  if (old.kind !== 'object') return []
  // The order of fields is no difference, and nor is one that is `undefined` in place of missing.
  const [before, after] = [old, fresh].map(
    ({ keys, values }) => new Map(keys!.map((key, index) => [key, values[index]])),
  )
  const key = [...old.keys!, ...fresh.keys!].find((name) => {
    const pair = [before!.get(name), after!.get(name)]
    return !pair.includes(COMPUTED) && !Object.is(pair[0], pair[1])
  })
  return key === undefined ? undefined : [key]
}

/** The value that one step of a focus's path leads to. A step is a key, or is made by `byId`. */
export function childAt(contents: Contents | undefined, step: unknown): unknown {
  if (!contents) return undefined
  const { kind, keys, values } = contents
  const { id = step, field } = Object(step) as { id?: unknown; field?: string }
  if (keys) return values[keys.indexOf(kind === 'object' ? String(id) : id)]
  return field ? values.find((row) => (row as Fields | null)?.[field] === id) : values[id as number]
}
