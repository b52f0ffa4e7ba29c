import { perRequest, resource, Store, type ResourceState } from 'keelstate'
import { loadUser } from './session'

/** Stands for a search service. Its answer says where it was asked, and the query "down" fails. */
async function search(query: string): Promise<string> {
  const place = typeof document === 'undefined' ? 'server' : 'browser'
  await loadUser(query)
  if (query === 'down') throw new Error(`no database at ${['secret', 'host'].join('-')}`)
  return `${query} found by the ${place}`
}

export const getQuery = perRequest('query', () => new Store<string | null>(null), {
  serverOwns: true,
})

export const getResults = perRequest('results', () =>
  resource(getQuery(), (query) => {
    // The checks count the loads that the browser starts, also those that it aborts.
    if (typeof document !== 'undefined') console.info(`loading ${query}`)
    return search(query)
  }),
)

export const selectResult = ({ status, value, error }: ResourceState<string>) =>
  status === 'failed' ? (error as Error).message : (value ?? status)
