/** @jsxImportSource @solidjs/web */
import { byId, focus } from 'keelstate'
import { useStore } from 'keelstate/solid'
import { createSignal, For, Show } from 'solid-js'
import { moveByKey, startDragging, startRenaming } from '../../gestures.ts'
import { addTodo, filters, summary, type TodoStore } from '../../todos.ts'

export function Todos(props: { store: TodoStore }) {
  const store = () => props.store
  const { state: ids, dispatch } = useStore(store, (state) => state.getVisibleIds())
  const { state: status } = useStore(summary)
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
        <For each={ids()}>{(id) => <Row store={store()} id={id} />}</For>
      </ul>
      <footer>
        <span>{status()}</span>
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

function Row(props: { store: TodoStore; id: number }) {
  const { state: todo } = useStore(() => focus(props.store, 'todos', byId(props.id)))
  const { state: minutes, dispatch } = useStore(
    () => props.store,
    (state) => state.getMinutes(props.id),
  )

  return (
    <li class={{ done: todo()?.done }}>
      <button
        aria-label={`Move ${todo()?.title}`}
        onPointerDown={(event) => startDragging(event, props.id)}
        onKeyDown={(event) => moveByKey(event, props.id)}
      />
      <input
        type="checkbox"
        aria-label={todo()?.title}
        checked={todo()?.done}
        onChange={() => dispatch({ type: 'tick', id: props.id, done: !todo()?.done })}
      />
      <input
        aria-label="Title"
        maxlength={80}
        value={todo()?.title}
        onFocus={startRenaming}
        onInput={(event) =>
          dispatch({ type: 'rename', id: props.id, title: event.currentTarget.value })
        }
      />
      <Show when={minutes() > 0}>
        <small>{minutes()} min</small>
      </Show>
      <button
        aria-label={`Remove ${todo()?.title}`}
        onClick={() => dispatch({ type: 'remove', id: props.id })}
      >
        ×
      </button>
    </li>
  )
}
