// Works on the part of a state that `pick` chooses, and leaves the rest alone.
import { isEqual, isPlainObject } from 'keelstate/plugin'
import { attempt } from '../../shared/attempt.ts'
import { takeFields } from '../merge/fields.ts'
import type { Parts } from '../parts.ts'
import { isPrimitive } from '../values.ts'

/** A state with the text of its saved part, which has none if it cannot be saved. */
export interface Snapshot {
  state: unknown
  text: string | undefined
}

export function snapshot({ codec, pick }: Parts, state: unknown): Snapshot {
  return { state, text: attempt(() => codec.encode(pick(state))) }
}

/** A write such as `new Set(state.ids.add(id))` changes the old state too. Its text knows better. */
export function restore(parts: Parts, { state, text }: Snapshot): unknown {
  if (text === undefined || snapshot(parts, state).text === text) return state
  const { codec, merge = (data) => resetPicked(state, parts.pick(state), data) } = parts
  return attempt(() => merge(codec.decode(text).data, state)) ?? state
}

/** `state`, with the defaults in its saved part. */
export function blankOf(parts: Parts, state: unknown, defaults: unknown): unknown {
  if (state === defaults) return state
  const { pick, merge } = parts
  const isBlank = (candidate: unknown): boolean =>
    candidate === defaults || snapshot(parts, candidate).text === snapshot(parts, defaults).text
  const reset = attempt(() => resetPicked(state, pick(state), defaults))
  if (isBlank(reset)) return reset
  // `pick` moves data about. `merge` knows its places, or else whole fields have to go.
  const merged = attempt(() => merge!(pick(defaults), reset))
  return isBlank(merged) ? merged : withoutSavedFields(state, defaults, pick)
}

/** `state`, with the parts that `picked` has in the same place put back to their defaults. */
function resetPicked(state: unknown, picked: unknown, defaults: unknown): unknown {
  if (Object.is(state, picked)) return defaults
  if (!isPlainObject(state) || !isPlainObject(picked)) return state
  const fallback = isPlainObject(defaults) ? defaults : {}
  const result = { ...state }
  for (const key of Object.keys(picked)) {
    if (!Object.hasOwn(state, key)) continue
    const isPart =
      isPlainObject(state[key]) && isPlainObject(picked[key]) && state[key] !== picked[key]
    if (isPart) result[key] = resetPicked(state[key], picked[key], fallback[key])
    else if (Object.hasOwn(fallback, key)) result[key] = fallback[key]
    else delete result[key]
  }
  return result
}

/** `state`, with the default in each field that `pick` gives, or that makes a difference to it. */
function withoutSavedFields(state: unknown, defaults: unknown, pick: Parts['pick']): unknown {
  const picked = attempt(() => pick(state))
  return takeFields(
    state,
    defaults,
    (field, key) =>
      key === undefined ||
      // Trying each field would be quadratic where the state is a dictionary of rows.
      field(picked) !== undefined ||
      !attempt(() => isEqual(pick({ ...(state as object), [key]: field(defaults) }), picked)),
  )
}

/**
 * `target`, with each primitive that the edit from `before` to `after` set in one of its objects.
 * After a sign-out, any other edit might bring back the data that it was made to.
 */
export function primitiveEdits(
  before: unknown,
  after: unknown,
  target: unknown,
  depth = 20,
): unknown {
  if (Object.is(before, after) || depth === 0) return target
  if (isPrimitive(after)) return after
  if (!isPlainObject(before) || !isPlainObject(after) || !isPlainObject(target)) return target
  const edit = (key: string): unknown =>
    primitiveEdits(before[key], after[key], target[key], depth - 1)
  return Object.fromEntries(Object.keys(target).map((key) => [key, edit(key)]))
}
