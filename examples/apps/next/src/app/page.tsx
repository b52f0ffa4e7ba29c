import { Suspense } from 'react'
import { loadUser } from '../session'
import { CartButton, CartProvider } from './cart-view'

type Props = { searchParams: Promise<{ user?: string }> }

// With Cache Components on, as in a new app, Next.js wants request data read inside Suspense.
export default function Page({ searchParams }: Props) {
  return (
    <Suspense fallback={<p>Loading…</p>}>
      <UserCart searchParams={searchParams} />
    </Suspense>
  )
}

async function UserCart({ searchParams }: Props) {
  const user = await loadUser((await searchParams).user)
  return (
    <CartProvider key={user} user={user}>
      <CartButton />
    </CartProvider>
  )
}
