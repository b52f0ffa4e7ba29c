<script>
  import { idAt, split } from '../rows/views.ts'
  // oxlint-disable-next-line import/no-cycle -- this is how a Svelte component recurses
  import Group from './Group.svelte'
  import Item from './Item.svelte'

  const { bindings, flip, start, length } = $props()
</script>

<div>
  {#each split(start, length) as range (range.start)}
    {#if range.length > 1}
      <Group {bindings} {flip} start={range.start} length={range.length} />
    {:else}
      <Item {bindings} id={idAt(range.start, flip)} />
    {/if}
  {/each}
</div>
