<script>
  let { count } = $props()

  export const increment = () => $count++
  export const read = () => $count
</script>

{$count}
