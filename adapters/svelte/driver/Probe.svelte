<script>
  import { getContext, onMount, untrack } from 'svelte'
  import { bindView } from './binding.js'
  // oxlint-disable-next-line import/no-cycle -- how a Svelte component renders itself
  import Framed from './Framed.svelte'

  let { view } = $props()

  const { provide, input, way, isFixed } = untrack(() => view)
  const asStore = getContext('settings').asStore || !!way
  provide?.context.provide(provide.store)
  const [bound, write] = bindView(() => view)

  const read = () => (asStore ? $bound : bound.current)
  // `$bound` subscribes under its first reader, which may be an effect or a derived.
  if (asStore && isFixed) $effect.pre(() => void read())
  const shown = $derived(view.render(read(), write, () => untrack(read)))
  onMount(() => view.mounted())
</script>

<div>
  <p>{shown.text}</p>
  {#if input?.field}
    <input bind:value={$bound[input.field]} />
  {:else if input && asStore}
    <input bind:value={$bound} />
  {:else if input}
    <input bind:value={bound.current} />
  {/if}
  {#each shown.children as child (child.key)}
    <Framed view={child} />
  {/each}
</div>
