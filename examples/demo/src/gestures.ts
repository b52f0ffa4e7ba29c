// Event handlers that all six panels share. A gesture makes many writes, and one undo step.
import { panelStore, todoStore } from './todos.ts'

/** For a title's `focus` event. */
export function startRenaming({ currentTarget }: Pick<Event, 'currentTarget'>): void {
  currentTarget!.addEventListener('blur', todoStore.history.group(), { once: true })
}

/** For a handle's `pointerdown` event. */
export function startDragging({ currentTarget }: Pick<Event, 'currentTarget'>, id: number): void {
  const handle = currentTarget as HTMLElement
  const list = handle.closest('ul')!
  // A renaming must end first: groups that overlap are one step.
  handle.focus()
  const drag = new AbortController()
  const { signal } = drag
  signal.addEventListener('abort', todoStore.history.group())
  const follow = ({ clientY }: PointerEvent): void => {
    const rows = [...list.children].map((row) => row.getBoundingClientRect())
    moveTo(
      id,
      rows.findIndex(({ top, bottom }) => top <= clientY && clientY < bottom),
    )
  }
  document.addEventListener('pointermove', follow, { signal })
  document.addEventListener('pointerup', () => drag.abort(), { signal })
  document.addEventListener('pointercancel', () => drag.abort(), { signal })
}

/** For a handle's `keydown` event. */
export function moveByKey(
  event: Pick<KeyboardEvent, 'key' | 'currentTarget' | 'preventDefault'>,
  id: number,
): void {
  if (event.key !== 'ArrowUp' && event.key !== 'ArrowDown') return
  event.preventDefault()
  const handle = event.currentTarget as HTMLElement
  moveTo(id, panelStore.getState().getVisibleIds().indexOf(id) + (event.key === 'ArrowUp' ? -1 : 1))
  // An element loses the focus when a framework moves it.
  requestAnimationFrame(() => document.activeElement === document.body && handle.focus())
}

function moveTo(id: number, position: number): void {
  const to = panelStore.getState().getVisibleIds()[position]
  if (to !== undefined) panelStore.dispatch({ type: 'move', id, to })
}
