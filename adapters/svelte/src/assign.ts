import { isEqual } from 'keelstate/adapter'

// `bind:value={$form.name}` changes the state in place, and then sets the same object. Middleware
// and old snapshots need it unchanged, so a copy of its top level is kept to put it right again.
const originals = new WeakMap<object, object>()

/** Call with each state that is handed to `$store`. */
export function remember(state: unknown): void {
  if (isCopyable(state) && !originals.has(state)) originals.set(state, copy(state))
}

/** The state to write for an assignment of `value`, with any change in place moved into a copy. */
export function toNextState(value: unknown, state: unknown): unknown {
  if (value !== state || !isCopyable(state)) return value
  const [next, original] = [copy(state), originals.get(state)]
  if (original && isEqual(next, original, 1)) {
    console.warn(
      'keelstate: the current state was set again with the same fields. If a nested value was changed in place, as by bind:value={$form.user.name}, selectors, validation and undo miss that. Bind fromStore(focus(store, "user", "name")) instead.',
    )
  } else if (original) {
    for (const key of Object.keys(state)) if (!(key in original)) Reflect.deleteProperty(state, key)
    Object.assign(state, original)
    if (Array.isArray(state)) state.length = (original as unknown[]).length
  }
  return next
}

function isCopyable(value: unknown): value is object {
  return Array.isArray(value) || (!!value && Object.getPrototypeOf(value) === Object.prototype)
}

function copy(value: object): object {
  return Array.isArray(value) ? value.slice() : { ...value }
}
