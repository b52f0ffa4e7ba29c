<script>
  import { show } from '../rows/views.ts'
  import Group from './Group.svelte'

  const { bindings, size } = $props()
  const count = bindings.field('count')
  const flip = bindings.field('flip')
</script>

<output>{show(count())}</output><Group {bindings} flip={flip()} start={0} length={size} />
