<script lang="ts">
  import { setPartial } from 'keelstate'
  import { getCart } from '../cart'
  import CartButton from './CartButton.svelte'

  let { data } = $props()

  // A client-side navigation fetches what `load` returns, and no HTML.
  $effect(() => setPartial(getCart(), { user: data.user }))
</script>

<CartButton />
<a href="/?user=Grace">Grace</a>
