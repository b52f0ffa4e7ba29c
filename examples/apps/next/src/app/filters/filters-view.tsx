'use client'

import { hydrate, setPartial } from 'keelstate'
import { createStoreContext } from 'keelstate/react'
import Link from 'next/link'
import { useRouter, useSearchParams } from 'next/navigation'
import { newFilters, turnPage, type Filters } from '../../filters'
import { router, useUrlRouter } from '../../url-router'

const FiltersContext = createStoreContext<Filters>()

function newRenderedFilters(params: URLSearchParams) {
  const filters = newFilters(router)
  if (typeof window === 'undefined') filters.url.load(`?${params}`)
  hydrate(filters, filters.getState())
  return filters
}

export function FiltersView() {
  useUrlRouter()
  const params = useSearchParams()
  return (
    <FiltersContext.Provider store={() => newRenderedFilters(params)}>
      <Controls />
    </FiltersContext.Provider>
  )
}

function Controls() {
  const filters = FiltersContext.useInstance()
  const { q, page } = FiltersContext.useSelector()
  const { push } = useRouter()

  function leave() {
    turnPage(filters)
    push('/?user=Grace')
  }

  return (
    <main>
      <input value={q} onChange={({ target }) => setPartial(filters, { q: target.value })} />
      <output>{`${q} on ${page}`}</output>
      <code>{useSearchParams().get('q')}</code>
      <button onClick={() => turnPage(filters)}>Next</button>
      <button onClick={leave}>Leave</button>
      <Link href="/filters?q=sail">Sails</Link>
    </main>
  )
}
