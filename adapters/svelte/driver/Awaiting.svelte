<script>
  import { untrack } from 'svelte'
  import { bindView } from './binding.js'

  let { view } = $props()

  const { awaits, frame, way } = untrack(() => view)
  const early = awaits && bindView(() => view)
  await (awaits ?? frame.loaded)
  const [bound, write] = early ?? bindView(() => view)

  const shown = $derived(view.render(way ? $bound : bound.current, write))
</script>

<!-- Svelte repairs text as it hydrates, but stays on the server's branch of a block. -->
{#key shown.text}
  <p>{shown.text}</p>
{/key}
