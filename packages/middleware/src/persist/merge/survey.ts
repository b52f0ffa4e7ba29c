import { isPlainObject } from 'keelstate/plugin'
import { isPrimitive } from '../values.ts'
import { isList, type Names } from './names.ts'

/** An id is its text, so that 7 is also the key `'7'`. An item with none is its content's name. */
export type Id = string | number

/**
 * How an id occurs: as the id or key of this record, as an item of a list or Set, as the key of
 * something that is no record, or as the value of a field such as `parentId`.
 */
export type Occurrence = object | 'item' | 'key' | 'reference'

/** The occurrences of one id, by a number for their place. Places compare across states. */
export type Trace = Map<number, Occurrence>

/** Where a state has its records, where it names them, and the numbers in its other fields. */
export interface Survey {
  traces: Map<Id, Trace>
  numbers: Map<number, number>
}

const REFERENCE = /(_i|I)[dD]$/
const MAX_ID_LENGTH = 999

export function survey(state: unknown, names: Names): Survey {
  const traces = new Map<Id, Trace>()
  const numbers = new Map<number, number>()
  function note(value: unknown, place: number, occurrence: Occurrence): void {
    const text = isPrimitive(value) && String(value)
    const id = text && text.length < MAX_ID_LENGTH ? text : names.of(value)
    traces.set(id, (traces.get(id) ?? new Map()).set(place, occurrence))
  }

  // A Map is a queue that visits nothing twice.
  const queue = new Map([[state, 0]])
  for (const [container, place] of queue) {
    const hasItems = isList(container)
    const ownIdField = names.idFieldOf(container)
    for (const [key, value] of names.entriesOf(container) ?? []) {
      const placeOfKey = (): number => names.of(`${place} ${names.of(key)}`)
      const idField = names.idFieldOf(value)
      const isReference = typeof key === 'string' && key !== ownIdField && REFERENCE.test(key)

      if (!hasItems && !ownIdField) note(key, place, isPlainObject(value) ? value : 'key')
      if (idField) note((value as Record<string, unknown>)[idField], place, value as object)
      else if (hasItems) note(value, place, 'item')
      else if (isReference && (value || value === 0)) note(value, placeOfKey(), 'reference')
      if (typeof value === 'number' && !hasItems && key !== ownIdField)
        numbers.set(placeOfKey(), value)

      // What is inside a record stays in its place wherever the record moves.
      if (!isPrimitive(value) && !queue.has(value)) {
        queue.set(value, names.identify(value) ?? placeOfKey())
      }
    }
  }
  return { traces, numbers }
}

export function traceOf({ traces }: Survey, id: Id): Trace {
  return traces.get(id) ?? new Map()
}

export function recordsOf(trace: Trace): object[] {
  return [...trace.values()].filter((occurrence) => typeof occurrence === 'object')
}

export function hasRecord(trace: Trace): boolean {
  return recordsOf(trace).length > 0
}

/** The places that hold the id, and do not only refer to it. */
export function holdersOf(trace: Trace): number[] {
  return [...trace.keys()].filter((place) => trace.get(place) !== 'reference')
}
