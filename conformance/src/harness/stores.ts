import { Store, type ReadableStore } from 'keelstate'

export interface Counts {
  /** Subscriptions that are live now. */
  listeners: number
  /** Subscriptions ever made. */
  subscriptions: number
}

/** Counts a store's listeners by wrapping its public `subscribe`. */
export function counted<Source extends ReadableStore<unknown>>(store: Source): Source & Counts {
  const subscribe = store.subscribe.bind(store)
  const result = Object.assign(store, { listeners: 0, subscriptions: 0 })
  result.subscribe = (listener) => {
    const unsubscribe = subscribe(listener)
    let isLive = true
    result.listeners++
    result.subscriptions++
    return () => {
      if (isLive) result.listeners--
      isLive = false
      unsubscribe()
    }
  }
  return result
}

export function newStore<State>(initial: State): Store<State> & Counts {
  return counted(new Store(initial))
}

/** A store that logs its making and its disposal. */
export function loggedStore(log: string[]): Store<string> & Counts {
  log.push('made')
  return newStore('first').with(() => ({ dispose: () => log.push('disposed') }))
}
