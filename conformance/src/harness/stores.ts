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

/** Another library's store. It calls its listeners from inside each write, even a listener's. */
export function foreignStore<State>(
  initial: State,
): Pick<Store<State>, 'getState' | 'setState' | 'subscribe'> & Counts {
  let state = initial
  const listeners = new Set<{ listener: () => void }>()
  return counted({
    getState: () => state,
    setState: (update: unknown) => {
      state = (typeof update === 'function' ? update(state) : update) as State
      for (const { listener } of new Set(listeners)) listener()
    },
    subscribe: (listener: () => void) => {
      const subscription = { listener }
      listeners.add(subscription)
      return () => void listeners.delete(subscription)
    },
  })
}

/** A store that logs its making and its disposal. */
export function loggedStore(log: string[]): Store<string> & Counts {
  log.push('made')
  return newStore('first').with(() => ({ dispose: () => log.push('disposed') }))
}
