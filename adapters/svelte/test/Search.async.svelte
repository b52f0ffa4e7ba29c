<script>
  import { fromStore } from 'keelstate/svelte'

  const { query, results } = $props()
  const text = fromStore(() => query)
  const state = fromStore(() => results)
</script>

<svelte:boundary>
  <p>{text.current} {state.current.status} {await (state.current && results.ready())}</p>
  {#snippet pending()}waiting{/snippet}
</svelte:boundary>
