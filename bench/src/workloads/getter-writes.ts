// A write to a store that has `size` getters, none of which is read in between.
import { newStoreDef, type Derivation, type Store } from 'keelstate'
import { createTimer, expectSame, type Settings, type Trials } from './trial.ts'

type State = { count: number } & Record<`get${number}`, () => number>

function keelstate(settings: Settings): Trials {
  const derivations: Record<string, Derivation<State, number>> = {}
  for (let index = 0; index < settings.size; index++) {
    derivations[`get${index}`] = {
      selectors: [(state) => state.count],
      evaluator: (count: number) => count + index,
    }
  }
  // The getters' names are not known statically, so the definition cannot be checked.
  const definition = (settings.size > 0 ? { derivations } : {}) as never
  const store = newStoreDef<object>(definition)({ count: 0 }) as unknown as Store<State>

  let writes = 0
  const timer = createTimer((times) => {
    for (let done = 0; done < times; done++) {
      store.setState((state) => ({ ...state, count: state.count + 1 }))
    }
    writes += times
    const state = store.getState()
    expectSame(settings.size > 0 ? state.get0!() : state.count, writes, 'count')
  }, settings)
  return { write: async () => ({ write: await timer() }) }
}

export const entrants = { keelstate }
