import { focus, Store, type ReadableStore } from 'keelstate'

/** The figures at the top of the page. They have a store of their own, so they are no undo steps. */
export const totals = new Store({ changes: 0, evaluations: 0, listeners: 0 })

export function countEvaluation(): void {
  focus(totals, 'evaluations').setState((count) => count + 1)
}

/** The same store, with its live subscriptions counted in `listeners` and in the page's total. */
export function countListeners<Source extends ReadableStore<unknown>>(
  store: Source,
  listeners: Store<number>,
): Source {
  const add = (change: number): void => {
    listeners.setState((count) => count + change)
    focus(totals, 'listeners').setState((count) => count + change)
  }
  const subscribe = (listener: () => void) => {
    const unsubscribe = store.subscribe(listener)
    let isLive = true
    add(1)
    return () => {
      unsubscribe()
      if (isLive) add(-1)
      isLive = false
    }
  }
  return { ...store, subscribe }
}

/** Counts each time a framework changes the DOM under `target`, which is the same test for all. */
export function countUpdates(target: Element, updates: Store<number>): () => void {
  const observer = new MutationObserver(() => updates.setState((count) => count + 1))
  observer.observe(target, {
    subtree: true,
    childList: true,
    attributes: true,
    characterData: true,
  })
  return () => observer.disconnect()
}
