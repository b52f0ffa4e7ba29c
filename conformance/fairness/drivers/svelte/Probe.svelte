<script>
  import { useSelector } from '@tanstack/svelte-store'
  import { onMount, untrack } from 'svelte'
  import { asReadable } from '../sources.ts'
  // oxlint-disable-next-line import/no-cycle -- how a Svelte component renders itself
  import Probe from './Probe.svelte'

  let { view } = $props()

  const { store, selector } = untrack(() => view)
  const bound = useSelector(asReadable(store), selector && ((whole) => view.selector(whole)))
  const shown = $derived(view.render(bound.current, store.setState))
  onMount(() => view.mounted())
</script>

<div>
  <p>{shown.text}</p>
  {#each shown.children as child (child.key)}
    <Probe view={child} />
  {/each}
</div>
