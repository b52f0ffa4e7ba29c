<script lang="ts">
  import { byId, focus } from 'keelstate'
  import { fromStore } from 'keelstate/svelte'
  import { moveByKey, startDragging, startRenaming } from '../../gestures.ts'
  import type { TodoStore } from '../../todos.ts'

  const { store, id }: { store: TodoStore; id: number } = $props()
  const todo = fromStore(() => focus(store, 'todos', byId(id)))
  const minutes = fromStore(
    () => store,
    (state) => state.getMinutes(id),
  )
</script>

{#if todo.current}
  {@const { title, done } = todo.current}
  <li class={{ done }}>
    <button
      aria-label="Move {title}"
      onpointerdown={(event) => startDragging(event, id)}
      onkeydown={(event) => moveByKey(event, id)}
    ></button>
    <input
      type="checkbox"
      aria-label={title}
      checked={done}
      onchange={() => store.dispatch({ type: 'tick', id, done: !done })}
    />
    <input
      aria-label="Title"
      maxlength="80"
      value={title}
      onfocus={startRenaming}
      oninput={(event) => store.dispatch({ type: 'rename', id, title: event.currentTarget.value })}
    />
    {#if minutes.current > 0}<small>{minutes.current} min</small>{/if}
    <button aria-label="Remove {title}" onclick={() => store.dispatch({ type: 'remove', id })}>
      ×
    </button>
  </li>
{/if}
