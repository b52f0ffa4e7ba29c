// Runs in the browser, on the package's files as they are published.
import { deserialize, focus, newStoreDef, serialize, Store } from 'keelstate'
import { getServerState } from 'keelstate/adapter'
import { history, persist } from 'keelstate/middleware'
import { create } from 'keelstate/react'
import { createElement } from 'react'
import { createRoot } from 'react-dom/client'

/** Uses each part of the package that looks at `process` or at a dependency. */
export async function usePackage() {
  const cart = newStoreDef({
    derivations: { getCount: { selectors: [(s) => s.items], evaluator: (items) => items.size } },
  })({ items: new Set() })
    .with(persist({ key: 'cart' }))
    .with(history())
  const useCart = create(cart)
  const Count = () => `${useCart.useSelector((state) => state.getCount())} in the cart`
  createRoot(document.querySelector('main')).render(createElement(Count))
  focus(cart, 'items').setState(new Set(['rope', 'sail']))
  await cart.persist.flush()

  return {
    process: typeof process,
    saved: localStorage.getItem('cart').includes('sail'),
    canUndo: cart.history.status.getState().canUndo,
    roundTrip: [...deserialize(serialize(cart)).items],
    serverState: getServerState(new Store('initial')),
    error: messageOf(() => cart.subscribe()),
  }
}

function messageOf(work) {
  try {
    work()
  } catch (error) {
    return error.message
  }
}
