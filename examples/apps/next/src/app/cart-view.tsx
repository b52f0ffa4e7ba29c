'use client'

import { createStoreContext } from 'keelstate/react'
import type { ReactNode } from 'react'
import { addRope, newCart, selectSummary, type Cart } from '../cart'

const CartContext = createStoreContext<Cart>()

export function CartProvider({ user, children }: { user: string; children: ReactNode }) {
  return <CartContext.Provider store={() => newCart(user)}>{children}</CartContext.Provider>
}

export function CartButton() {
  const cart = CartContext.useInstance()
  const summary = CartContext.useSelector(selectSummary)
  return (
    <button title={summary} onClick={() => addRope(cart)}>
      {summary}
    </button>
  )
}
