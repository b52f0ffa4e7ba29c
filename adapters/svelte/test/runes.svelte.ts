/** Runes for the tests, which Svelte does not compile. */
export function effect(work) {
  return $effect.root(() => {
    $effect(() => void work())
  })
}

export function state(initial) {
  let value = $state.raw(initial)
  return { get: () => value, set: (next) => (value = next) }
}

/** Gives the function that ends an owner whose teardown is `work`. */
export function withTeardown(work) {
  return $effect.root(() => work)
}
