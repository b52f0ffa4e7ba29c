import { newStoreDef, Store } from 'keelstate'

/** The stores that every adapter's type tests bind. */
export interface Counter {
  count: number
}

export const counter = new Store<Counter>({ count: 0 })
export const total = newStoreDef<Counter, number>({ reducer: ({ state }) => state })({ count: 0 })
export const reducer = (state: Counter, _action: 'increment'): Counter => state
