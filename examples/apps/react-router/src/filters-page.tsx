import { perRequest, setPartial } from 'keelstate'
import { useStore } from 'keelstate/react'
import { Link, useNavigate, useSearchParams, type LoaderFunctionArgs } from 'react-router'
import { newFilters, turnPage } from './filters'
import { router, useUrlRouter } from './url-router'

const getFilters = perRequest('filters', () => newFilters(router))

export function loader({ request }: LoaderFunctionArgs) {
  getFilters().url.load(request.url)
  return null
}

export default function FiltersPage() {
  useUrlRouter()
  const filters = getFilters()
  const { q, page } = useStore(filters)
  const navigate = useNavigate()
  const [params] = useSearchParams()

  function leave() {
    turnPage(filters)
    void navigate('/?user=Grace')
  }

  return (
    <main>
      <input value={q} onChange={({ target }) => setPartial(filters, { q: target.value })} />
      <output>{`${q} on ${page}`}</output>
      <code>{params.get('q')}</code>
      <button onClick={() => turnPage(filters)}>Next</button>
      <button onClick={leave}>Leave</button>
      <Link to="/filters?q=sail">Sails</Link>
    </main>
  )
}
