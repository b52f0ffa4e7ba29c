<script lang="ts">
  import { fromStore } from 'keelstate/svelte'
  import { addTodo, filters, type TodoStore } from '../../todos.ts'

  const { store }: { store: TodoStore } = $props()
  const getStore = () => store
  const todos = fromStore(getStore, (state) => state.getVisible())
  const remaining = fromStore(getStore, (state) => state.getRemaining())
  const filter = fromStore(getStore, (state) => state.filter)
  const { dispatch } = todos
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
  {#each $todos as { id, title, done } (id)}
    <li class={{ done }}>
      <label>
        <input type="checkbox" checked={done} onchange={() => dispatch({ type: 'toggle', id })} />
        {title}
      </label>
      <button aria-label="Remove {title}" onclick={() => dispatch({ type: 'remove', id })}>
        ×
      </button>
    </li>
  {/each}
</ul>
<footer>
  <span>{$remaining} left</span>
  {#each filters as name (name)}
    <button
      aria-pressed={name === $filter}
      onclick={() => dispatch({ type: 'filter', filter: name })}
    >
      {name}
    </button>
  {/each}
</footer>
