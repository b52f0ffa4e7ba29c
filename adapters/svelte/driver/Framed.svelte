<script>
  import { getContext, untrack } from 'svelte'
  // oxlint-disable-next-line import/no-cycle -- how a Svelte component renders itself
  import Probe from './Probe.svelte'

  let { view } = $props()

  const { Awaiting, isStreamed } = getContext('settings')
  const { frame, awaits } = untrack(() => view)

  function onerror(error, retry) {
    console.error(error)
    frame.caught(retry)
  }
</script>

{#if frame?.kind === 'errorBoundary'}
  <svelte:boundary {onerror}>
    <Probe {view} />
  </svelte:boundary>
{:else if frame?.kind === 'suspense' && !isStreamed}
  <!-- A server would send the pending snippet, and not wait. -->
  <svelte:boundary>
    <Probe {view} />
    {#snippet pending()}{/snippet}
  </svelte:boundary>
{:else if frame?.kind === 'lazy' || awaits}
  <Awaiting {view} />
{:else}
  <Probe {view} />
{/if}
