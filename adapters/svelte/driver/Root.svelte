<script>
  import Probe from './Probe.svelte'

  let { view, asStore } = $props()
</script>

<svelte:boundary onerror={(error) => console.error(error)}>
  <Probe {view} {asStore} />
</svelte:boundary>
