<script lang="ts">
  import { fromStore } from 'keelstate/svelte'
  import { addTodo, filters, summary, type TodoStore } from '../../todos.ts'
  import Row from './Row.svelte'

  const { store }: { store: TodoStore } = $props()
  const getStore = () => store
  const ids = fromStore(getStore, (state) => state.getVisibleIds())
  const status = fromStore(summary)
  const filter = fromStore(getStore, (state) => state.filter)
  const { dispatch } = ids
  let title = $state('')
  let error = $state('')

  function submit(event: SubmitEvent) {
    event.preventDefault()
    error = addTodo(store, title)
    if (!error) title = ''
  }
</script>

<form onsubmit={submit}>
  <input bind:value={title} aria-label="New todo" placeholder="Add from Svelte" />
  <button>Add</button>
</form>
<p role="alert">{error}</p>
<ul>
  {#each $ids as id (id)}
    <Row {store} {id} />
  {/each}
</ul>
<footer>
  <span>{$status}</span>
  {#each filters as name (name)}
    <button
      aria-pressed={name === $filter}
      onclick={() => dispatch({ type: 'filter', filter: name })}
    >
      {name}
    </button>
  {/each}
</footer>
