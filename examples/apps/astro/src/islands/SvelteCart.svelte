<script lang="ts">
  import { fromStore } from 'keelstate/svelte'
  import { addRope, getCart, selectSummary } from '../cart'

  const summary = fromStore(getCart(), selectSummary)
</script>

<button title={$summary} onclick={() => addRope(getCart())}>{$summary}</button>
