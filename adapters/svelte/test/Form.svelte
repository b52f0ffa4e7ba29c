<script>
  let { title, name, form } = $props()
</script>

<input bind:value={$title} />
<input bind:value={name.current} />
<input bind:value={$form.email} />
