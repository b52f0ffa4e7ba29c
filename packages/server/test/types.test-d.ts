import { newStoreDef, derive, perRequest, resource, shared, Store } from 'keelstate'
import { history } from 'keelstate/middleware'
import { expectTypeOf, test } from 'vitest'

const newCart = () => new Store({ user: 'guest', items: [] as string[] }).with(history())

test('serverOwns takes the fields of the data, and the store keeps its type', () => {
  const getCart = perRequest('cart', newCart, { serverOwns: ['user'] })
  expectTypeOf(getCart).toEqualTypeOf<typeof newCart>()
  perRequest('session', () => new Store<{ user?: string } | null>(null), { serverOwns: ['user'] })
  perRequest('me', () => resource(async () => 'Ada'), { serverOwns: true })
  // @ts-expect-error -- there is no such field
  perRequest('cart', newCart, { serverOwns: ['name'] })
  // @ts-expect-error -- a list has no fields
  perRequest('items', () => new Store(['rope']), { serverOwns: ['length'] })

  const newUser = newStoreDef<{ name: string; getLength: () => number }>({
    derivations: { getLength: derive([(state) => state.name], (name) => name.length) },
  })
  // @ts-expect-error -- a getter is not sent
  perRequest('user', () => newUser({ name: '' }), { serverOwns: ['getLength'] })
})

test("shared gives the factory's type", () => {
  expectTypeOf(shared('cart', newCart)).toEqualTypeOf<ReturnType<typeof newCart>>()
  // @ts-expect-error -- the factory must make a store
  shared('cart', () => ({ user: 'guest' }))
})
