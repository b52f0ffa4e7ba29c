<script>
  import { show } from '../rows/views.ts'

  const { bindings, id } = $props()
  const row = bindings.row(() => id)
</script>

<p>{show(row().label)}</p>
