// A write to a store under `size` pending updates, or none, with one listener to what is shown.
import { combine, optimistic, Store, type ReadableStore } from 'keelstate'
import { expectSame, repeated, type Entrant, type Trials } from './trial.ts'

interface State {
  count: number
}
type Update = (state: State) => State
type Show = (store: Store<State>, updates: Update[]) => Promise<ReadableStore<State>>

function entrant(show: Show): Entrant {
  return async (settings) => {
    const trial = async (metric: string, length: number): Promise<Trials> => {
      let calls = 0
      let written = 0
      let seen = NaN
      const increment: Update = ({ count }) => {
        calls++
        return { count: count + 1 }
      }
      const store = new Store({ count: 0 })
      const shown = await show(store, Array<Update>(length).fill(increment))
      shown.subscribe(() => (seen = shown.getState().count))
      const repeat = (times: number): void => {
        calls = 0
        for (let done = 0; done < times; done++) store.setState({ count: ++written })
        expectSame(calls, times * length, 'number of updater calls')
      }
      const check = (): void => expectSame(seen, written + length, 'count')
      return { [metric]: repeated(metric, settings, repeat, check) }
    }
    return { ...(await trial('nonePending', 0)), ...(await trial('pending', settings.size)) }
  }
}

function apply(state: State, updates: Update[]): State {
  return updates.reduce((next, update) => update(next), state)
}

export const entrants = {
  keelstate: entrant(async (store, updates) => {
    const shown = optimistic(store)
    // As in an app, an update has come and gone.
    await shown.run(
      (state) => state,
      () => {},
    )
    for (const update of updates) void shown.run(update, () => new Promise(() => {}))
    return shown
  }),
  // The least that could be done: the same calls, in a combined store.
  combine: entrant(async (store, updates) => combine([store], (state) => apply(state, updates))),
  // The updates are in a store too, as they must be if they can change.
  combineOfTwo: entrant(async (store, updates) => combine([store, new Store(updates)], apply)),
}
