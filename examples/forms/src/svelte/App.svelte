<script lang="ts">
  import { fromStore } from 'keelstate/svelte'
  import { profile, remove, titleOf, todos } from '../state.ts'

  const form = fromStore(profile)
  const ids = fromStore(todos, (all) => all.map((todo) => todo.id))
</script>

<input bind:value={$form.name} />
{#each $ids as id (id)}
  {@const title = fromStore(titleOf(id))}
  <p><input bind:value={title.current} /><button onclick={() => remove(id)}>Remove</button></p>
{/each}
