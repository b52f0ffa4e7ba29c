import { isEqual, isPlainObject } from 'keelstate/plugin'
import { attempt } from '../attempt.ts'

/** Reads one field of any state. */
type Field = (state: unknown) => unknown

/**
 * `target`, with `source`'s value in each top-level field that `isTaken`. A state that is no plain
 * object counts as one field, with no key.
 */
export function takeFields(
  target: unknown,
  source: unknown,
  isTaken: (field: Field, key?: string) => boolean,
): unknown {
  if (!isPlainObject(target) || !isPlainObject(source)) {
    return isTaken((state) => state) ? source : target
  }
  const result = { ...target }
  for (const key in { ...target, ...source }) {
    if (!isTaken((state) => (state as typeof target | undefined)?.[key], key)) continue
    if (Object.hasOwn(source, key)) result[key] = source[key]
    else delete result[key]
  }
  return result
}

/** `state`, with the default in each field that `pick` gives, or that makes a difference to it. */
export function withoutSavedFields(
  state: unknown,
  defaults: unknown,
  pick: (state: unknown) => unknown,
): unknown {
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
