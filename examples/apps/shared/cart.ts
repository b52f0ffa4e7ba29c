import { perRequest, setPartial, Store } from 'keelstate'
import { persist } from 'keelstate/middleware'

export interface Cart {
  user: string
  items: string[]
}

// The server owns `user`, and the browser keeps `items`.
export const newCart = (user = 'guest') =>
  new Store<Cart>({ user, items: [] }).with(
    persist({ key: 'cart', pick: ({ items }) => ({ items }) }),
  )

export const getCart = perRequest('cart', () => newCart(), { serverOwns: ['user'] })

export const addRope = (cart: Store<Cart>) => setPartial(cart, { items: ['rope'] })

export const selectSummary = ({ user, items }: Cart) => `${user}: ${items.join() || 'empty'}`
