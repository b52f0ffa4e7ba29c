<script>
  import { fromStore } from 'keelstate/svelte'

  const { results } = $props()
  const state = fromStore(() => results)
</script>

<svelte:boundary>
  <p>{await (state.current && results.ready())}</p>
  {#snippet pending()}waiting{/snippet}
  {#snippet failed(error)}{error.message}{/snippet}
</svelte:boundary>
