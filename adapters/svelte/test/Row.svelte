<script>
  import { byId, focus } from 'keelstate'
  import { fromStore } from 'keelstate/svelte'

  const { store } = $props()
  let id = $state(1)
  const row = fromStore(() => focus(store, byId(id ?? 0)))

  export const select = (next) => (id = next)
  export const markSeen = () => ($row.seen = true)
  export const markByCopy = () => ($row = { ...$row, seen: true })
  export const markCurrent = () => (row.current = { ...row.current, seen: true })
</script>

{$row?.name}/{#if id}{row.current.name}{/if}
