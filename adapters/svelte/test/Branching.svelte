<script>
  import { fromStore } from 'keelstate/svelte'

  let { store, left, right } = $props()
  const side = fromStore(
    () => store,
    (useLeft) => (useLeft ? left : right),
  )
</script>

{side.current}
{$side}
