import { del, get, set } from 'idb-keyval'
import { Store } from 'keelstate'
import { browserStorage, cookieStorage, debounce, persist, persistJson } from 'keelstate/middleware'

const query = new URLSearchParams(location.search)
const storage = {
  local: browserStorage('local'),
  session: browserStorage('session'),
  cookie: cookieStorage(),
  indexedDB: { getItem: get, setItem: set, removeItem: del },
}[query.get('storage')]

const page = { errors: [], writes: 0, wasRestored: false }
const isJson = query.has('json')
const store = new Store(isJson ? { items: [] } : { items: [], seen: new Map() }).with(
  (isJson ? persistJson : persist)({
    key: 'app',
    storage: { ...storage, setItem: (key, text) => (page.writes++, storage.setItem(key, text)) },
    sync: query.has('sync'),
    wait: Number(query.get('wait')),
    onError: (error) => page.errors.push(error.message),
  }),
)
if (query.has('debounce')) store.with(debounce(60_000))

function add(item: string) {
  store.setState((state) => ({
    ...state,
    items: [...state.items, item],
    ...(!isJson && { seen: new Map(state.seen).set(item, new Date(0)) }),
  }))
}

addEventListener('pageshow', (event) => (page.wasRestored = event.persisted))
// With IndexedDB the read is still under way here.
if (query.has('early')) add(query.get('early'))
Object.assign(window, { app: Object.assign(page, { store, storage, add }) })
