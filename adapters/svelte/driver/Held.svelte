<script>
  import { untrack } from 'svelte'
  import { bind } from './binding.js'
  // oxlint-disable-next-line import/no-cycle -- how a Svelte component renders itself
  import Held from './Held.svelte'

  let { view } = $props()

  const { value, when, text, load, children } = untrack(() => view)
  const bound = typeof value === 'function' ? undefined : bind(value)
  const own = $derived(value())
  const read = () => (!bound ? own : value.way ? $bound : bound.current)
</script>

{#if !when || when(read())}
  {#if load}
    <p>{await load(read())}</p>
  {:else}
    <p>{text(read())}</p>
  {/if}
  {#each children as child}
    <Held view={child} />
  {/each}
{/if}
