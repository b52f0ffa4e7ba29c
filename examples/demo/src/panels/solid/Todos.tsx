/** @jsxImportSource @solidjs/web */
import { useStore } from 'keelstate/solid'
import { createSignal, For } from 'solid-js'
import { addTodo, filters, type TodoStore } from '../../todos.ts'

export function Todos(props: { store: TodoStore }) {
  const store = () => props.store
  const { state: todos, dispatch } = useStore(store, (state) => state.getVisible())
  const { state: remaining } = useStore(store, (state) => state.getRemaining())
  const { state: filter } = useStore(store, (state) => state.filter)
  const [title, setTitle] = createSignal('')
  const [error, setError] = createSignal('')

  function submit(event: SubmitEvent) {
    event.preventDefault()
    const refusal = addTodo(store(), title())
    setError(refusal)
    if (!refusal) setTitle('')
  }

  return (
    <>
      <form onSubmit={submit}>
        <input
          aria-label="New todo"
          placeholder="Add from Solid"
          value={title()}
          onInput={(event) => setTitle(event.currentTarget.value)}
        />
        <button>Add</button>
      </form>
      <p role="alert">{error()}</p>
      <ul>
        <For each={todos()} keyed={(todo) => todo.id}>
          {(todo) => (
            <li class={{ done: todo().done }}>
              <label>
                <input
                  type="checkbox"
                  checked={todo().done}
                  onChange={() => dispatch({ type: 'toggle', id: todo().id })}
                />
                {todo().title}
              </label>
              <button
                aria-label={`Remove ${todo().title}`}
                onClick={() => dispatch({ type: 'remove', id: todo().id })}
              >
                ×
              </button>
            </li>
          )}
        </For>
      </ul>
      <footer>
        <span>{remaining()} left</span>
        <For each={filters}>
          {(name) => (
            <button
              aria-pressed={name === filter() ? 'true' : 'false'}
              onClick={() => dispatch({ type: 'filter', filter: name })}
            >
              {name}
            </button>
          )}
        </For>
      </footer>
    </>
  )
}
