<script>
  import { untrack } from 'svelte'
  import Probe from './Probe.svelte'

  let { first } = $props()
  let view = $state.raw(untrack(() => first))

  export function update(next) {
    view = next
  }
</script>

<svelte:boundary onerror={(error) => console.error(error)}>
  <Probe {view} />
</svelte:boundary>
