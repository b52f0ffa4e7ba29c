import {
  combine,
  derive,
  focus,
  newStoreDef,
  optimistic,
  perRequest,
  resource,
  Store,
  type Optimistic,
  type Resource,
} from 'keelstate'
import { history } from 'keelstate/middleware'
import { expectTypeOf, test } from 'vitest'

const query = new Store('')
const user = new Store<{ id: number } | null>(null)

test('the key and the value are inferred from the store and the loader', () => {
  const results = resource(query, async (text, { signal }) => {
    expectTypeOf(text).toEqualTypeOf<string>()
    expectTypeOf(signal).toEqualTypeOf<AbortSignal>()
    return [text]
  })
  expectTypeOf(results).toEqualTypeOf<Resource<string[]>>()
  expectTypeOf(results.ready()).toEqualTypeOf<Promise<string[]>>()
  expectTypeOf(resource(({ signal }) => signal.aborted)).toEqualTypeOf<Resource<boolean>>()
  expectTypeOf(focus(results, 'latest').getState()).toEqualTypeOf<string[] | undefined>()
  expectTypeOf(perRequest('results', () => results)()).toEqualTypeOf<Resource<string[]>>()
})

test('a key that can be missing is there for the loader, and ready() may give undefined', () => {
  const orders = resource(user, ({ id }) => Promise.resolve(id))
  expectTypeOf(orders.ready()).toEqualTypeOf<Promise<number | undefined>>()
  const key = combine([query], (text) => text || undefined)
  expectTypeOf(resource(key, (text) => text.length).ready()).toEqualTypeOf<
    Promise<number | undefined>
  >()
})

test('status narrows the state, also when it is destructured', () => {
  const { status, value, latest, error } = resource(query, async () => 1).getState()
  expectTypeOf(value).toEqualTypeOf<number | undefined>()
  if (status === 'ready') expectTypeOf([value, latest]).toEqualTypeOf<number[]>()
  if (status === 'idle') expectTypeOf(latest).toEqualTypeOf<undefined>()
  if (status === 'failed') expectTypeOf(error).toBeUnknown()
  else expectTypeOf(error).toEqualTypeOf<undefined>()
})

test('a resource refuses mistakes', () => {
  // @ts-expect-error -- no loader
  resource(query)
  // @ts-expect-error -- the loader takes another key
  resource(query, (id: number) => id)
  // @ts-expect-error -- a key is a store
  resource('text', () => 1)
  // @ts-expect-error -- it is read-only
  resource(() => 1).setState(2)
})

test('run infers the answer, and its updates return a state', () => {
  const shown = optimistic(new Store({ ids: [1] }).with(history()))
  expectTypeOf(shown).toEqualTypeOf<Optimistic<{ ids: number[] }>>()
  expectTypeOf(shown.pending.getState()).toEqualTypeOf<number>()
  const outcome = shown.run(
    ({ ids }) => ({ ids: [...ids, 0] }),
    async ({ signal }) => ({ id: 2, signal }),
    ({ ids }, { id }) => ({ ids: [...ids, id] }),
  )
  expectTypeOf(outcome).resolves.toEqualTypeOf<{ id: number; signal: AbortSignal }>()
  void shown.run(
    // @ts-expect-error -- the update returns nothing
    () => {},
    () => 1,
  )
  // @ts-expect-error -- a promise is no function
  void shown.run((state) => state, Promise.resolve())
  // @ts-expect-error -- it is read-only
  shown.setState({ ids: [] })
  // @ts-expect-error -- so is a combined store, and confirmed updates need a place to go
  optimistic(combine([query], (text) => text))
  // @ts-expect-error -- a store has subscribe
  optimistic({ getState: () => 1, setState: (_update: unknown) => {} })
})

test('it takes a store with getters, a focus, or a store of a generic state', () => {
  const cart = newStoreDef<{ ids: number[]; getCount: () => number }>({
    derivations: { getCount: derive([(state) => state.ids], (ids) => ids.length) },
  })({ ids: [] })
  void optimistic(cart).run(
    (state) => ({ ids: [state.getCount()] }),
    () => 1,
  )
  expectTypeOf(optimistic(focus(cart, 'ids'))).toEqualTypeOf<Optimistic<number[]>>()
  const replace = <State>(store: Store<State>, next: State) =>
    optimistic(store).run(
      () => next,
      () => next,
    )
  expectTypeOf(replace(query, 'text')).resolves.toBeString()
})
