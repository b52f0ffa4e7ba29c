import { isPlainObject } from 'keelstate/plugin'
import { mapAt } from '../codecs/map-keys.ts'
import { isPrimitive } from '../values.ts'
import { hasId, idOf, isList, type Names } from './names.ts'

/**
 * Where one id occurs, each place with the record that it holds, if any. A list, Set, Map or object
 * that has the id as an item or key is a number. A field that only refers to it is a string.
 */
export type Places = Map<number | string, unknown>

/** An id is its text, so that 7 is also the key `'7'`. An item with none is its content's name. */
export type Id = string | number

/** Where a state has its records, and where it names them. Places compare across states. */
export type Survey = Map<Id, Places>

/** A field such as `parentId` or `parent_id`. */
const REFERENCE = /(_i|I)[dD]$/
const MAX_ID_LENGTH = 999

/** Adds to `subjects` the ids of records and of items, which tells them from mere field names. */
export function survey(state: unknown, names: Names, subjects: Set<Id>): Survey {
  const ids: Survey = new Map()
  // A Map is a queue that visits nothing twice.
  const queue = new Map([[state, 0]])

  function note(id: unknown, place: number | string, isSubject: boolean, record?: unknown): void {
    const text = isPrimitive(id) && String(id)
    const key = text && text.length < MAX_ID_LENGTH ? text : names.of(id)
    mapAt(ids, key).set(place, record)
    if (isSubject) subjects.add(key)
  }

  for (const [container, place] of queue) {
    const hasItems = isList(container)
    const hasKeys = !hasItems && !hasId(container)
    for (const [key, value] of names.entriesOf(container) ?? []) {
      const path = (): string => `${place} ${names.of(key)}`
      const record = isPlainObject(value) ? value : undefined
      if (hasKeys) note(key, place, !!record, record)
      if (hasId(value)) note(idOf(value), place, true, value)
      else if (hasItems) note(value, place, true)
      // A field that is empty names nothing, and so is no precedent for a name with no record.
      else if (typeof key === 'string' && REFERENCE.test(key) && (value || value === 0))
        note(value, path(), false)
      // What is inside a record stays in its place wherever the record moves.
      if (!isPrimitive(value) && !queue.has(value)) {
        queue.set(value, hasId(value) ? names.keyOf(value) : names.of(path()))
      }
    }
  }
  return ids
}

export function placesOf(ids: Survey, id: Id): Places {
  return ids.get(id) ?? new Map()
}

export function recordsOf(places: Places): object[] {
  return [...places.values()].filter(Boolean) as object[]
}

/** The places that hold the id, and do not only refer to it. */
export function containersOf(places: Places): (number | string)[] {
  return [...places.keys()].filter((place) => typeof place === 'number')
}
