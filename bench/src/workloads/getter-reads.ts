// A cached read of a filtered list of `size` items, whose inputs have not changed.
import { newStoreDef } from 'keelstate'
import { createSelector } from 'reselect'
import { createStore } from 'zustand'
import { expectSame, repeated, type Settings, type Trials } from './trial.ts'

interface State {
  items: number[]
  minimum: number
  count: number
}

type Filter = (items: number[], minimum: number) => number[]

interface Derived {
  read: () => number[]
  increment: () => void
}

function entrant(
  createDerived: (initial: State, filter: Filter) => Derived,
): (settings: Settings) => Trials {
  return (settings) => {
    let evaluations = 0
    const { read, increment } = createDerived(
      { items: Array.from({ length: settings.size }, (_, item) => item), minimum: 1, count: 0 },
      (items, minimum) => {
        evaluations++
        return items.filter((item) => item >= minimum)
      },
    )
    const expected = read()
    expectSame(expected.length, settings.size - 1, 'number of items')

    const repeatRead = repeated('read', settings, (times) => {
      for (let done = 0; done < times; done++) expectSame(read(), expected, 'result')
      expectSame(evaluations, 1, 'number of evaluations')
    })
    const writeAndRead = repeated('writeAndRead', settings, (times) => {
      for (let done = 0; done < times; done++) {
        increment()
        expectSame(read(), expected, 'result')
      }
      expectSame(evaluations, 1, 'number of evaluations')
    })
    return { read: repeatRead, writeAndRead }
  }
}

export const entrants = {
  keelstate: entrant((initial, evaluator) => {
    const store = newStoreDef<State & { getVisible: () => number[] }>({
      derivations: {
        getVisible: { selectors: [(state) => state.items, (state) => state.minimum], evaluator },
      },
    })(initial)
    return {
      read: () => store.getState().getVisible(),
      increment: () => store.setState((state) => ({ ...state, count: state.count + 1 })),
    }
  }),
  reselect: entrant((initial, filter) => {
    const store = createStore(() => initial)
    const selectVisible = createSelector(
      [(state: State) => state.items, (state: State) => state.minimum],
      filter,
    )
    return {
      read: () => selectVisible(store.getState()),
      increment: () => store.setState((state) => ({ ...state, count: state.count + 1 }), true),
    }
  }),
}
