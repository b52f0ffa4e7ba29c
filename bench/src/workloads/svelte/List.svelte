<script>
  import Item from './Item.svelte'

  const { bindings } = $props()
  const order = bindings.field('order')
</script>

{#each order() as id (id)}
  <Item {bindings} {id} />
{/each}
