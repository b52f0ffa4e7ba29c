import type { ReadableStore } from 'keelstate'

export function find(selector: string, parent: ParentNode = document): HTMLElement {
  const element = parent.querySelector<HTMLElement>(selector)
  if (!element) throw new Error(`index.html has no ${selector}`)
  return element
}

/** The page around the panels uses no framework. This is all the binding that it needs. */
export function watch<State>(store: ReadableStore<State>, show: (state: State) => void): void {
  show(store.getState())
  store.subscribe(() => show(store.getState()))
}

export function showCount(element: HTMLElement, store: ReadableStore<number>): void {
  watch(store, (count) => (element.textContent = String(count)))
}
