<script>
  import { untrack } from 'svelte'
  import { bindView } from './binding.js'
  import Probe from './Probe.svelte'

  let { view } = $props()

  const { awaits, frame, way } = untrack(() => view)
  const early = awaits && bindView(() => view)
  await (awaits ?? frame.loaded)
  const [bound, write] = early ?? bindView(() => view)

  const shown = $derived(view.render(way ? $bound : bound.current, write))
</script>

<!-- Svelte repairs text as it hydrates, but can stay on the server's branch of a block. -->
{#if shown.text.length % 2}
  <p>{shown.text.length % 2 ? shown.text : 'the wrong branch'}</p>
{:else}
  <p>{shown.text.length % 2 ? 'the wrong branch' : shown.text}</p>
{/if}
{#each shown.children as child (child.key)}
  <Probe view={child} />
{/each}
