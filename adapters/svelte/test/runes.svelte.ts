/** Runes for the tests, which Svelte does not compile. */
export function state(initial) {
  let value = $state.raw(initial)
  return { get: () => value, set: (next) => (value = next) }
}

export function effect(work) {
  return $effect.root(() => {
    $effect(() => void work())
  })
}
