<script>
  import { fromStore } from 'keelstate/svelte'
  import { onMount, untrack } from 'svelte'
  // oxlint-disable-next-line import/no-cycle -- how a Svelte component renders itself
  import Probe from './Probe.svelte'

  /** `asStore` reads through `$bound` in place of `bound.current`. */
  let { view, asStore } = $props()

  const first = untrack(() => view)
  const selector = first.selector && ((state) => view.selector(state))
  const bound = first.handle
    ? first.handle(selector)
    : first.context
      ? first.context.useSelector(selector)
      : fromStore(() => view.store, selector)
  const write = (first.handle && bound.dispatch) ?? bound.setState
  first.provide?.context.provide(first.provide.store)

  const shown = $derived(view.render(asStore ? $bound : bound.current, write))
  onMount(() => view.mounted())
</script>

<div>
  <p>{shown.text}</p>
  {#each shown.children as child (child.key)}
    <Probe view={child} {asStore} />
  {/each}
</div>
