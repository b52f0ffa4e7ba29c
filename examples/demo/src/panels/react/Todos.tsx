/** @jsxImportSource react */
import { byId, focus } from 'keelstate'
import { useStore } from 'keelstate/react'
import { useState, type SubmitEvent } from 'react'
import { moveByKey, startDragging, startRenaming } from '../../gestures.ts'
import { addTodo, filters, summary, type TodoStore } from '../../todos.ts'

export function Todos({ store }: { store: TodoStore }) {
  const ids = useStore(store, (state) => state.getVisibleIds())
  const status = useStore(summary)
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
          placeholder="Add from React"
          value={title}
          onChange={(event) => setTitle(event.currentTarget.value)}
        />
        <button>Add</button>
      </form>
      <p role="alert">{error}</p>
      <ul>
        {ids.map((id) => (
          <Row key={id} store={store} id={id} />
        ))}
      </ul>
      <footer>
        <span>{status}</span>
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

function Row({ store, id }: { store: TodoStore; id: number }) {
  const todo = useStore(focus(store, 'todos', byId(id)))
  const minutes = useStore(store, (state) => state.getMinutes(id))
  if (!todo) return null
  const { title, done } = todo

  return (
    <li className={done ? 'done' : undefined}>
      <button
        aria-label={`Move ${title}`}
        onPointerDown={(event) => startDragging(event, id)}
        onKeyDown={(event) => moveByKey(event, id)}
      />
      <input
        type="checkbox"
        aria-label={title}
        checked={done}
        onChange={() => store.dispatch({ type: 'tick', id, done: !done })}
      />
      <input
        aria-label="Title"
        maxLength={80}
        value={title}
        onFocus={startRenaming}
        onChange={(event) =>
          store.dispatch({ type: 'rename', id, title: event.currentTarget.value })
        }
      />
      {minutes > 0 && <small>{minutes} min</small>}
      <button aria-label={`Remove ${title}`} onClick={() => store.dispatch({ type: 'remove', id })}>
        ×
      </button>
    </li>
  )
}
