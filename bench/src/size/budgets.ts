/** Names to import, by entry. `*` is everything. */
export type Imports = Record<string, string>

export interface Budget {
  imports: Imports
  /** Minified by esbuild and gzipped, with the framework left out. */
  bytes: number
}

const WITH_HOOK: Imports = { keelstate: 'Store', 'keelstate/react': 'useStore' }
const WITH_GETTERS: Imports = { keelstate: 'newStoreDef', 'keelstate/react': 'create' }
const WITH_JSON: Imports = { ...WITH_HOOK, 'keelstate/middleware': 'persistJson' }

/** What an app typically imports together. */
const BUNDLE_BUDGETS: Budget[] = [
  { imports: WITH_GETTERS, bytes: 3725 },
  { imports: WITH_JSON, bytes: 11700 },
  { imports: { ...WITH_HOOK, 'keelstate/middleware': 'persist' }, bytes: 20975 },
]

/** By entry, then by what is imported from it. Each is an alarm, with about 5% of room. */
export const ENTRY_BUDGETS: Record<string, Record<string, number>> = {
  keelstate: {
    Store: 1225,
    focus: 2925,
    'focus, byId': 3675,
    combine: 2450,
    newStoreDef: 2525,
    'newStoreDef, deriveEach': 3175,
    exact: 700,
    'serialize, deserialize, hydrate': 4975,
    perRequest: 5475,
    resource: 5400,
    optimistic: 4425,
    '*': 17600,
  },
  'keelstate/react': { useStore: 1675, create: 2850, '*': 3200 },
  'keelstate/preact': { '*': 3450 },
  'keelstate/vue': { '*': 4650 },
  'keelstate/svelte': { '*': 6125 },
  'keelstate/angular': { '*': 5275 },
  'keelstate/solid': { '*': 4175 },
  'keelstate/lit': { '*': 4875 },
  'keelstate/middleware': {
    persistJson: 10775,
    persist: 20025,
    validate: 3600,
    history: 3725,
    syncUrl: 4375,
    devtools: 2275,
    logger: 1975,
    'debounce, throttle': 1275,
    '*': 28475,
  },
  'keelstate/adapter': { '*': 5275 },
  'keelstate/plugin': { '*': 2875 },
  'keelstate/server': { '*': 7950 },
}

export const BUDGETS: Budget[] = [
  ...BUNDLE_BUDGETS,
  ...Object.entries(ENTRY_BUDGETS).flatMap(([entry, budgets]) =>
    Object.entries(budgets).map(([names, bytes]) => ({ imports: { [entry]: names }, bytes })),
  ),
]

interface Comparison {
  /** A store and its React hook. */
  plain: Imports
  /** The same, with cached derived values and with selections that keep their reference. */
  derived: Imports
  /** A store and its hook, saved as JSON. */
  persisted?: Imports
}

export const COMPARED: Record<string, Comparison> = {
  keelstate: { plain: WITH_HOOK, derived: WITH_GETTERS, persisted: WITH_JSON },
  zustand: {
    plain: { zustand: 'create' },
    derived: {
      zustand: 'create',
      'zustand/react/shallow': 'useShallow',
      reselect: 'createSelector',
    },
    persisted: { zustand: 'create', 'zustand/middleware': 'persist' },
  },
  nanostores: {
    plain: { nanostores: 'atom', '@nanostores/react': 'useStore' },
    derived: { nanostores: 'atom, computed', '@nanostores/react': 'useStore' },
    persisted: { '@nanostores/persistent': 'persistentJSON', '@nanostores/react': 'useStore' },
  },
  'TanStack Store': {
    plain: { '@tanstack/react-store': 'createStore, useSelector' },
    derived: { '@tanstack/react-store': 'createStore, useSelector, shallow' },
  },
  '@xstate/store': {
    plain: { '@xstate/store-react': 'createStore, useSelector' },
    derived: { '@xstate/store-react': 'createStore, useSelector, shallowEqual' },
    persisted: {
      '@xstate/store-react': 'createStore, useSelector',
      '@xstate/store/persist': 'persist',
    },
  },
}

export function sourceOf(imports: Imports): string {
  return Object.entries(imports)
    .map(([entry, names]) => `export ${names === '*' ? names : `{ ${names} }`} from '${entry}'`)
    .join('\n')
}

export function labelOf(imports: Imports): string {
  return Object.entries(imports)
    .map(([entry, names]) => `${names === '*' ? 'all of' : `\`${names}\` from`} \`${entry}\``)
    .join(' and ')
}
