import { toData } from 'keelstate'
import { isEqual, isPlainObject } from 'keelstate/plugin'
import { expectOption } from '../shared/options.ts'

declare const process: { env: { NODE_ENV?: string } }

/** The part of the state that has a history. */
export interface Tracked {
  differs(first: unknown, second: unknown, isSame: (a: unknown, b: unknown) => boolean): boolean
  /** Gives `state` with that part as it is in `snapshot`. */
  restore(snapshot: unknown, state: unknown): unknown
  expectState?(state: unknown): void
}

export const WHOLE_STATE: Tracked = {
  differs: (first, second, isSame) => !isSame(first, second),
  restore: (snapshot) => snapshot,
}

export function trackFields(given: readonly PropertyKey[]): Tracked {
  const isKey = (key: unknown): boolean => ['string', 'number', 'symbol'].includes(typeof key)
  const isList = Array.isArray(given) && given.length > 0 && given.every(isKey)
  expectOption(isList, 'history: fields', "a list of one or more keys, such as ['shapes']")
  const fields = [...given]

  // A state may be `null` at times, and then has no fields to tell apart.
  return {
    differs: (first, second, isSame) =>
      isPlainObject(first) && isPlainObject(second)
        ? fields.some((field) => !isSame(first[field], second[field]))
        : !isSame(first, second),

    restore(snapshot, state) {
      if (!isPlainObject(snapshot) || !isPlainObject(state)) return snapshot
      const next = { ...toData(state) }
      for (const field of fields) {
        if (field in snapshot) next[field] = snapshot[field]
        else delete next[field]
      }
      return isEqual(next, toData(snapshot), 1) ? snapshot : next
    },

    expectState(state) {
      if (state === null || state === undefined) return
      expectOption(
        isPlainObject(state),
        'history: fields',
        'left out unless the state is a plain object',
      )
      for (const field of fields) {
        if (field in (toData(state) as object)) continue
        const name = String(field)
        const fix = `data: "${name}" is a getter, so list the fields that it reads`
        expectOption(!(field in (state as object)), 'history: fields', fix)
        try {
          if (process.env.NODE_ENV !== 'production') {
            console.warn(
              `keelstate: history tracks "${name}", which is no top-level field of the state. Correct the name, or if the field is optional, start it as undefined.`,
            )
          }
        } catch {}
      }
    },
  }
}
