import { connection } from 'next/server'
import { Suspense } from 'react'
import { FiltersView } from './filters-view'

export default function Page() {
  return (
    <Suspense fallback={<p>Loading…</p>}>
      <RequestedFilters />
    </Suspense>
  )
}

// A prerendered page has no query, and would leave the view to the browser.
async function RequestedFilters() {
  await connection()
  return <FiltersView />
}
