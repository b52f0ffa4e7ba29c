import { combine, focus } from 'keelstate'
import { addHooks } from 'keelstate/plugin'
import { isServerOn, lastRefusal } from '../server.ts'
import { freeMinutes, shown, todoStore } from '../todos.ts'
import { find, showCount, watch } from './dom.ts'
import { totals } from './meters.ts'
import { showSource } from './source.ts'

export function connectToolbar(): void {
  const { history, persist } = todoStore
  find('#undo').addEventListener('click', history.undo)
  find('#redo').addEventListener('click', history.redo)
  find('#reset').addEventListener('click', () =>
    todoStore.setState(todoStore.getInitialState(), { name: 'reset' }),
  )
  find('#store-source').addEventListener('click', () => {
    void showSource('The store', () => [
      import('../todos.ts?raw'),
      import('../gestures.ts?raw'),
      import('../server.ts?raw'),
    ])
  })
  document.addEventListener('keydown', onKeyDown)

  // Not `disabled`, which would take the keyboard's focus away after the last step.
  watch(history.status, ({ canUndo, canRedo }) => {
    find('#undo').ariaDisabled = String(!canUndo)
    find('#redo').ariaDisabled = String(!canRedo)
  })
  watch(persist.status, ({ error }) => {
    find('#storage').textContent = error ? error.message : ''
  })

  const slider = find('#free') as HTMLInputElement
  slider.addEventListener('input', () => freeMinutes.setState(slider.valueAsNumber))
  watch(freeMinutes, (minutes) => {
    slider.valueAsNumber = minutes
    find('#free-minutes').textContent = `${minutes} min`
  })

  connectServer()

  addHooks(todoStore, {
    onCommit: ({ before, after, meta }) => {
      if (before === after) return
      const { type } = (meta.origin === 'dispatch' ? meta.action : {}) as { type?: string }
      find('#last-change').textContent = meta.name ?? type ?? meta.origin
    },
  })
  todoStore.subscribe(() => focus(totals, 'changes').setState((count) => count + 1))
  for (const name of ['changes', 'evaluations', 'listeners'] as const) {
    showCount(find(`[data-total=${name}]`), focus(totals, name))
  }
}

function connectServer(): void {
  find('#server').addEventListener('click', () => {
    isServerOn.setState((isOn) => !isOn)
    lastRefusal.setState('')
  })
  watch(isServerOn, (isOn) => (find('#server').ariaChecked = String(isOn)))
  const status = combine([isServerOn, shown.pending, lastRefusal], (isOn, pending, refusal) => {
    if (refusal) return refusal
    if (pending > 0)
      return `Waiting for the server: ${pending} ${pending === 1 ? 'edit' : 'edits'}.`
    return isOn
      ? 'Add, tick or remove todos. Each edit shows at once, and the server refuses every third.'
      : 'Switch the server on to see edits appear before it answers, and some be taken back.'
  })
  watch(status, (text) => (find('#server-status').textContent = text))
  watch(lastRefusal, (refusal) => find('#server-status').classList.toggle('refused', !!refusal))
}

function onKeyDown(event: KeyboardEvent): void {
  if (!(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== 'z') return
  // A field with text in it keeps the browser's own undo.
  const { target } = event
  if (target instanceof HTMLInputElement && target.type === 'text' && target.value) return
  event.preventDefault()
  if (event.shiftKey) todoStore.history.redo()
  else todoStore.history.undo()
}
