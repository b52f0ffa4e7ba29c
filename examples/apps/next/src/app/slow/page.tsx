import { connection } from 'next/server'
import { Suspense } from 'react'
import { loadNews } from '../../session'
import { CartButton, CartProvider } from '../cart-view'

export default function Page() {
  return (
    <CartProvider user="Ada">
      <CartButton />
      <Suspense fallback={<p>Loading…</p>}>
        <News />
      </Suspense>
    </CartProvider>
  )
}

async function News() {
  await connection()
  return (
    <section>
      <output>{await loadNews()}</output>
      <CartButton />
    </section>
  )
}
