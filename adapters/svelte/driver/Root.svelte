<script>
  import { setContext, untrack } from 'svelte'
  import Framed from './Framed.svelte'

  /** `settings.asStore` reads through `$bound` in place of `bound.current`. */
  let { view, settings } = $props()

  setContext(
    'settings',
    untrack(() => settings),
  )
</script>

<svelte:boundary onerror={(error) => console.error(error)}>
  <Framed {view} />
</svelte:boundary>
