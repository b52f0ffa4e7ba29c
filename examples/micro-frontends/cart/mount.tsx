import { focus } from 'keelstate'
import { useStore } from 'keelstate/react'
import { createRoot } from 'react-dom/client'
import { session } from '../session.ts'

const items = focus(session, 'items')

function Cart() {
  const owner = useStore(session, ({ user }) => user?.name ?? 'Guest')
  const list = useStore(items)
  return (
    <>
      <h2>Cart, in React</h2>
      <p>
        {owner}: {list.join(', ') || 'empty'}
      </p>
      <button onClick={() => items.setState((last) => [...last, 'rope'])}>Add rope</button>
    </>
  )
}

export function mount(target: Element): void {
  createRoot(target).render(<Cart />)
}
