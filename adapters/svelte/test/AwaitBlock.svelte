<script>
  import { fromStore } from 'keelstate/svelte'

  const { results } = $props()
  const state = fromStore(() => results)
</script>

{#await state.current && results.ready()}
  waiting
{:then text}
  <p>{text}</p>
{:catch error}
  {error.message}
{/await}
