/** Runes for the tests, which Svelte does not compile. */
export function effect(work) {
  return $effect.root(() => {
    $effect(() => void work())
  })
}
