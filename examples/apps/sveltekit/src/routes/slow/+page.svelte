<script lang="ts">
  import CartButton from '../CartButton.svelte'

  let { data } = $props()
</script>

<CartButton />
{#await data.news then news}
  <output>{news}</output>
  <CartButton />
{/await}
