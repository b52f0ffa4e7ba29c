<script>
  import { fromStore } from 'keelstate/svelte'

  const { store } = $props()
  const count = fromStore(store, (state) => state.count)
</script>

{$count} and {count.current}
