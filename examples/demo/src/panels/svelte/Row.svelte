<script lang="ts">
  import { byId, focus, setPartial } from 'keelstate'
  import { fromStore } from 'keelstate/svelte'
  import { moveByKey, startDragging, startRenaming } from '../../gestures.ts'
  import type { TodoStore } from '../../todos.ts'

  const { store, id }: { store: TodoStore; id: number } = $props()
  const row = $derived(focus(store, 'todos', byId(id)))
  const todo = fromStore(() => row)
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
      onchange={() => setPartial(row, { done: !done }, { name: 'tick' })}
    />
    <input
      aria-label="Title"
      maxlength="80"
      value={title}
      onfocus={startRenaming}
      oninput={(event) => setPartial(row, { title: event.currentTarget.value }, { name: 'rename' })}
    />
    {#if minutes.current > 0}<small>{minutes.current} min</small>{/if}
    <button aria-label="Remove {title}" onclick={() => store.dispatch({ type: 'remove', id })}>
      ×
    </button>
  </li>
{/if}
