/** @jsxImportSource preact */
import { useStore } from 'keelstate/preact'
import { useState } from 'preact/hooks'
import { addTodo, filters, type TodoStore } from '../../todos.ts'

export function Todos({ store }: { store: TodoStore }) {
  const todos = useStore(store, (state) => state.getVisible())
  const remaining = useStore(store, (state) => state.getRemaining())
  const filter = useStore(store, (state) => state.filter)
  const { dispatch } = store
  const [title, setTitle] = useState('')
  const [error, setError] = useState('')

  function submit(event: SubmitEvent) {
    event.preventDefault()
    const refusal = addTodo(store, title)
    setError(refusal)
    if (!refusal) setTitle('')
  }

  return (
    <>
      <form onSubmit={submit}>
        <input
          aria-label="New todo"
          placeholder="Add from Preact"
          value={title}
          onInput={(event) => setTitle(event.currentTarget.value)}
        />
        <button>Add</button>
      </form>
      <p role="alert">{error}</p>
      <ul>
        {todos.map(({ id, title, done }) => (
          <li key={id} class={done ? 'done' : undefined}>
            <label>
              <input
                type="checkbox"
                checked={done}
                onChange={() => dispatch({ type: 'toggle', id })}
              />
              {title}
            </label>
            <button aria-label={`Remove ${title}`} onClick={() => dispatch({ type: 'remove', id })}>
              ×
            </button>
          </li>
        ))}
      </ul>
      <footer>
        <span>{remaining} left</span>
        {filters.map((name) => (
          <button
            key={name}
            aria-pressed={name === filter}
            onClick={() => dispatch({ type: 'filter', filter: name })}
          >
            {name}
          </button>
        ))}
      </footer>
    </>
  )
}
