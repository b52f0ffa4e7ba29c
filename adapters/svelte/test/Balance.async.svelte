<script>
  import { fromStore } from 'keelstate/svelte'

  const { store, load, seen } = $props()
  let user = $state('Ada')
  const balance = fromStore(store, (state) => state[user])
  $effect(() => void seen.push(`${user} ${$balance}`))

  export const select = (next) => (user = next)
</script>

{await load(user)}
{$balance}
