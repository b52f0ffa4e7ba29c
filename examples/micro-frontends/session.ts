import { shared, Store } from 'keelstate'
import { persistJson } from 'keelstate/middleware'

export interface Session {
  user: { name: string } | null
  items: string[]
}

// Each app bundles this module, and its own copy of keelstate. The first to run makes the store.
export const session = shared('session', () =>
  new Store<Session>({ user: null, items: [] }).with(persistJson({ key: 'session', sync: true })),
)
