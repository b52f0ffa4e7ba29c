import { isEqual, kindOf } from 'keelstate/adapter'

// Svelte's habit is to change a store's value in place and set it again, as `bind:value={$form.name}`
// and `list.update()` do. Middleware and old snapshots need the state unchanged.

/** A copy of the top level of each object that `$store` was given, to put it right again. */
const originals = new WeakMap<object, object>()
/** What `$store` is given for a frozen state, to which it could not assign. */
const standIns = new WeakMap<object, object>()

/** What `$store` is given for a state. */
export function lend(state: unknown): unknown {
  if (!isAssignable(state)) return state
  if (Object.isFrozen(state) && !standIns.has(state)) standIns.set(state, copy(state))
  return remember(standIns.get(state) ?? state)
}

export function remember(state: unknown): unknown {
  if (isAssignable(state) && !originals.has(state)) originals.set(state, copy(state))
  return state
}

/** The state to write for an assignment of `value`, with any change in place moved into a copy. */
export function toNextState(value: unknown, state: unknown): unknown {
  if (!isAssignable(value) || (value !== state && value !== standIns.get(state as object))) {
    return value
  }
  const [next, original] = [copy(value), originals.get(value)]
  // A change further down cannot be taken back. The store warns of it in development.
  if (original && !isEqual(next, original, 1)) {
    for (const key of Object.keys(value)) if (!(key in original)) Reflect.deleteProperty(value, key)
    Object.assign(value, original)
    if (Array.isArray(value)) value.length = (original as unknown[]).length
  }
  return next
}

/** Runs an updater on a copy of the state's top level, which it may change and return. */
export function updateDraft(updater: (state: unknown) => unknown, state: unknown): unknown {
  const draft = kindOf(state) ? copy(state as object) : state
  const next = updater(draft)
  return next === draft && isEqual(draft, state, 1) ? state : next
}

function isAssignable(value: unknown): value is object {
  const kind = kindOf(value)
  return kind === 'object' || kind === 'array'
}

function copy(value: object): object {
  switch (kindOf(value)) {
    case 'array':
      return (value as unknown[]).slice()
    case 'map':
      return new Map(value as Map<unknown, unknown>)
    case 'set':
      return new Set(value as Set<unknown>)
    case 'date':
      return new Date(value as Date)
    default:
      return Object.getPrototypeOf(value) ? { ...value } : Object.assign(Object.create(null), value)
  }
}
