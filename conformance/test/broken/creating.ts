import { Store } from 'keelstate'
import type { Handle } from '../tiny/component.ts'
import { create } from '../tiny/driver.ts'
import { isObject, type Broken } from './broken.ts'

type Reducer = (state: unknown, action: unknown) => unknown

const handlesByInitial = new WeakMap<object, Handle>()

function withWriter(handle: Handle, writer: (input: unknown) => void): Handle {
  return { ...handle, writeOnly: () => writer }
}

export const creating: Broken[] = [
  {
    fault: 'gives an updater the selection',
    fails: ['6.6'],
    create(...parameters) {
      const handle = create(...parameters)
      // The state's first field stands for the selection.
      const select = (state: unknown) =>
        Object.fromEntries(Object.entries(state as object).slice(0, 1))
      return withWriter(handle, (updater) =>
        handle.store.setState((state: unknown) => (updater as Reducer)(select(state), undefined)),
      )
    },
  },
  {
    fault: 'takes a store for an initial state',
    fails: ['6.8'],
    create(...parameters) {
      return create(new Store(parameters[0]))
    },
  },
  {
    fault: 'subscribes in readOnly',
    fails: ['6.9'],
    create(...parameters) {
      const handle = create(...parameters)
      const readOnly: Handle['readOnly'] = (selector) => {
        handle.store.subscribe(() => {})
        return handle.readOnly(selector)
      }
      return { ...handle, readOnly }
    },
  },
  {
    fault: 'calls a lone function as an initializer',
    fails: ['6.10'],
    create(...parameters) {
      const [first] = parameters
      return parameters.length === 1 && typeof first === 'function'
        ? create(first())
        : create(...parameters)
    },
  },
  {
    fault: 'ignores the reducer',
    fails: ['7.1'],
    create(...parameters) {
      return create(parameters.at(-1))
    },
  },
  {
    fault: "copies the reducer's result",
    fails: ['7.2'],
    create(...parameters) {
      const [reducer, initial] = parameters as [Reducer, unknown]
      return create(
        (state: unknown, action: unknown) => structuredClone(reducer(state, action)),
        initial,
      )
    },
  },
  {
    fault: 'installs the reducer as middleware',
    fails: ['7.3', '7.6'],
    create(...parameters) {
      const [reducer, store] = parameters as [Reducer, Store<unknown>]
      store.pushMiddleware((action, next) => next((state: unknown) => reducer(state, action)))
      return create(store)
    },
  },
  {
    fault: 'dispatches as an ordinary write',
    fails: ['7.4'],
    create(...parameters) {
      const [reducer, initial] = parameters as [Reducer, unknown]
      const handle = create(initial)
      return withWriter(handle, (action) =>
        handle.store.setState((state: unknown) => reducer(state, action)),
      )
    },
  },
  {
    fault: "swallows a reducer's error",
    fails: ['7.5'],
    create(...parameters) {
      const handle = create(...parameters)
      return withWriter(handle, (action) => {
        try {
          handle.writeOnly()(action)
        } catch {
          // This is the fault.
        }
      })
    },
  },
  {
    fault: "overlooks the store's own dispatch",
    fails: ['7.7'],
    create(...parameters) {
      const handle = create(...parameters)
      return parameters.length > 1 ? handle : withWriter(handle, handle.store.setState)
    },
  },
  {
    fault: 'caches stores by their initial value',
    fails: ['8.3'],
    create(...parameters) {
      const initial = parameters.at(-1)
      if (!isObject(initial)) return create(...parameters)
      if (!handlesByInitial.has(initial)) handlesByInitial.set(initial, create(...parameters))
      return handlesByInitial.get(initial)!
    },
  },
]
