// Subscribes and unsubscribes `size` times on a store that stays alive and keeps one listener.
import {
  byId,
  combine,
  deriveEach,
  focus,
  newStoreDef,
  optimistic,
  resource,
  type Store,
} from 'keelstate'
import { useStore } from 'keelstate/react'
import { useStore as useVueStore } from 'keelstate/vue'
import { createElement } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { effectScope } from 'vue'
import { collectGarbage, expectSame, measureHeap, type Settings, type Trials } from './trial.ts'

const AT_ONCE = 500

interface State {
  count: number
  byId: Record<number, string>
  rows: { id: number }[]
  getLabel: (id: number) => string
}

type Table = Store<State>

const createTable = newStoreDef<State>({
  derivations: {
    getLabel: deriveEach([(state, id: number) => state.byId[id] ?? id], (label) => `row ${label}`),
  },
})

/** Subscribes once for each id, and returns the function that ends all of those subscriptions. */
type Subscribe = (store: Table, ids: number[]) => () => void

/** These make stores of their own. Weak tables keep the room of all that await one collection. */
const COLLECTED_OFTEN = ['resource', 'optimistic']

function trial(name: string, subscribe: Subscribe, { size }: Settings): Trials[string] {
  return async () => {
    const store = createTable({ count: 0, byId: {}, rows: [{ id: 0 }] }) as Table
    let nextId = 0
    const takeIds = (length: number): number[] => Array.from({ length }, () => nextId++)
    const cycle = async (times: number): Promise<void> => {
      for (let done = 0; done < times; done += AT_ONCE) {
        const end = subscribe(store, takeIds(AT_ONCE))
        store.setState((state) => ({ ...state, count: state.count + 1 }))
        end()
        // React's scheduler holds finished work until it gets a turn.
        await new Promise((resolve) => setImmediate(resolve))
        if (COLLECTED_OFTEN.includes(name)) await collectGarbage()
      }
    }

    const endLast = subscribe(store, takeIds(1))
    // Compiled code counts as heap too, so let most of it be compiled first.
    await cycle(size / 4)
    const before = await measureHeap()
    await cycle(size)
    const retained = ((await measureHeap()) - before) / size
    endLast()
    expectSame(store.getState().count, (1.25 * size) / AT_ONCE, 'number of writes')
    return { retained }
  }
}

function each(subscribe: (store: Table, id: number) => () => void): Subscribe {
  return (store, ids) => {
    const unsubscribes = ids.map((id) => subscribe(store, id))
    return () => unsubscribes.forEach((unsubscribe) => unsubscribe())
  }
}

function inReact(useRow: (store: Table, id: number) => string | undefined): Subscribe {
  const Row = ({ store, id }: { store: Table; id: number }) => useRow(store, id)
  return (store, ids) => {
    const root = createRoot(document.createElement('div'))
    flushSync(() => root.render(ids.map((id) => createElement(Row, { key: id, store, id }))))
    return () => root.unmount()
  }
}

const ignore = (): void => {}

const SUBSCRIBERS: Record<string, Subscribe> = {
  subscribe: each((store) => store.subscribe(ignore)),
  subscribeSelector: each((store, id) => store.subscribeSelector(({ byId }) => byId[id], ignore)),
  focus: each((store, id) => focus(store, 'byId', id).subscribe(ignore)),
  byId: each((store, id) => focus(store, 'rows', byId(id)).subscribe(ignore)),
  unheldFocus: each((store, id) => {
    focus(store, 'byId', id).getState()
    return ignore
  }),
  combine: each((store, id) => combine([store], ({ count }) => count + id).subscribe(ignore)),
  // Every other one gets its answer, and then still looks out for a sign-out.
  resource: each((store, id) => {
    const loaded = resource(focus(store, 'byId'), () => id)
    if (id % 2) void loaded.ready()
    return loaded.subscribe(ignore)
  }),
  optimistic: each((store) => {
    const shown = optimistic(store)
    void shown.run((state) => state, ignore)
    return shown.subscribe(ignore)
  }),
  deriveEach: each((store, id) => store.subscribeSelector((state) => state.getLabel(id), ignore)),
  vueSelector: each((store, id) => {
    const scope = effectScope()
    scope.run(() => useVueStore(store, (state) => state.byId[id]).state.value)
    return () => scope.stop()
  }),
  reactSelector: inReact((store, id) => useStore(store, (state) => state.byId[id])),
  reactFocus: inReact((store, id) => useStore(focus(store, 'byId', id))),
  // One subscription in ten is never ended. This shows that the measurement can see a leak.
  leak: each((store, id) => {
    const unsubscribe = focus(store, 'byId', id).subscribe(ignore)
    return id % 10 === 0 ? ignore : unsubscribe
  }),
}

export const entrants = {
  keelstate: (settings: Settings): Trials =>
    Object.fromEntries(
      Object.entries(SUBSCRIBERS).map(([name, subscribe]) => [
        name,
        trial(name, subscribe, settings),
      ]),
    ),
}
