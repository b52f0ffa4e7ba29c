<script>
  import { focus } from 'keelstate'
  import { fromStore } from 'keelstate/svelte'
  // oxlint-disable-next-line import/no-cycle -- how a Svelte component renders itself
  import Rows from './Rows.svelte'

  let { store, row, isRow = false } = $props()
  const shown = fromStore(() => (isRow ? focus(store, row.id, 'label') : store))
</script>

{#if isRow}
  {$shown}
{:else}
  {#each Object.keys($shown) as id (id)}
    <Rows {store} row={$shown[id]} isRow />
  {/each}
{/if}
