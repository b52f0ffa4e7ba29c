// Saving and loading `size` rows. The storage is a Map, so that the time is the library's own.
import { Store } from 'keelstate'
import { persist, persistJson, type PersistControls } from 'keelstate/middleware'
import { createStore } from 'zustand'
import { createJSONStorage, persist as zustandPersist } from 'zustand/middleware'
import { createTodos, toggle, type Todos } from './todos.ts'
import { collectGarbage, expectSame, repeated, type Entrant } from './trial.ts'

interface Storage {
  getItem: (key: string) => string | null
  setItem: (key: string, text: string) => void
  removeItem: (key: string) => void
}

interface Persisted {
  read: () => Todos
  /** With a storage that answers at once, each library saves before this returns. */
  write: (state: Todos) => void
  close?: () => void
}

function entrant(open: (storage: Storage) => Persisted | Promise<Persisted>): Entrant {
  return async (settings) => {
    const texts = new Map<string, string>()
    let saves = 0
    const storage: Storage = {
      getItem: (key) => texts.get(key) ?? null,
      setItem: (key, text) => {
        saves++
        texts.set(key, text)
      },
      removeItem: (key) => void texts.delete(key),
    }
    let state = createTodos(settings.size)
    /** An app keeps what it loads. Data that died at once would spare the collector its work. */
    let loaded: Todos[]
    const writer = await open(storage)
    writer.write(state)

    const write = (times: number): void => {
      saves = 0
      for (let done = 0; done < times; done++) writer.write((state = toggle(state)))
      expectSame(saves, times, 'number of saves')
    }
    const load = async (times: number): Promise<void> => {
      loaded = []
      for (let done = 0; done < times; done++) {
        const reader = await open(storage)
        loaded.push(reader.read())
        reader.close?.()
      }
    }
    /** Every sample starts from the same heap, and so pays for no garbage but its own. */
    async function checkLoaded(): Promise<void> {
      expectSame(JSON.stringify(loaded.at(-1)), JSON.stringify(state), 'data')
      loaded = []
      await collectGarbage()
    }
    return {
      write: repeated('write', settings, write, () => load(1).then(checkLoaded)),
      load: repeated('load', settings, load, checkLoaded),
    }
  }
}

async function whenReady(store: Store<Todos> & { persist: PersistControls }): Promise<Persisted> {
  await store.persist.ready
  return {
    read: () => store.getState(),
    write: (state) => store.setState(state),
    close: () => store.dispose(),
  }
}

const key = 'todos'

export const entrants = {
  persistJson: entrant((storage) =>
    whenReady(new Store(createTodos(0)).with(persistJson({ key, storage }))),
  ),
  persist: entrant((storage) =>
    whenReady(new Store(createTodos(0)).with(persist({ key, storage }))),
  ),
  zustand: entrant((storage) => {
    const options = { name: key, storage: createJSONStorage<Todos>(() => storage) }
    const store = createStore<Todos>()(zustandPersist(() => createTodos(0), options))
    return { read: () => store.getState(), write: (state) => store.setState(state, true) }
  }),
}
