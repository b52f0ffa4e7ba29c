// A store with no framework: one write that replaces the state, heard by `size` listeners.
import { createStore as createTanStackStore } from '@tanstack/store'
import { createStore as createXStateStore } from '@xstate/store'
import { Store } from 'keelstate'
import { atom } from 'nanostores'
import { createStore as createZustandStore } from 'zustand'
import { expectSame, repeated, type Settings, type Trials } from './trial.ts'

interface State {
  count: number
}

interface Bare {
  read: () => State
  write: (state: State) => void
  subscribe: (listener: () => void) => unknown
}

function entrant(createBare: (initial: State) => Bare): (settings: Settings) => Trials {
  return (settings) => {
    const { read, write, subscribe } = createBare({ count: 0 })
    let heard = 0
    for (let added = 0; added < settings.size; added++) subscribe(() => heard++)
    const trial = repeated('write', settings, (times) => {
      heard = 0
      for (let count = 1; count <= times; count++) write({ count })
      expectSame(heard, times * settings.size, 'number of notifications')
      expectSame(read().count, times, 'state')
    })
    return { write: trial }
  }
}

export const entrants = {
  keelstate: entrant((initial) => {
    const store = new Store(initial)
    return {
      read: () => store.getState(),
      write: (state) => store.setState(state),
      subscribe: (listener) => store.subscribe(listener),
    }
  }),
  zustand: entrant((initial) => {
    const store = createZustandStore(() => initial)
    return {
      read: () => store.getState(),
      write: (state) => store.setState(state, true),
      subscribe: (listener) => store.subscribe(listener),
    }
  }),
  tanstack: entrant((initial) => {
    const store = createTanStackStore(initial)
    return {
      read: () => store.get(),
      write: (state) => store.setState(() => state),
      subscribe: (listener) => store.subscribe(listener),
    }
  }),
  xstate: entrant((context) => {
    const store = createXStateStore({
      context,
      on: { replace: (_, event: { state: State }) => event.state },
    })
    return {
      read: () => store.get().context,
      write: (state) => store.send({ type: 'replace', state }),
      subscribe: (listener) => store.subscribe(listener),
    }
  }),
  nanostores: entrant((initial) => {
    const store = atom(initial)
    return {
      read: () => store.get(),
      write: (state) => store.set(state),
      subscribe: (listener) => store.listen(listener),
    }
  }),
}
