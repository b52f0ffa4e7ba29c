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

/**
 * What the project aims for. Unlike the budgets, these are not raised to make room for a feature.
 * One that is missed shows as that in the docs, and has a `ceiling` to keep it from growing.
 */
export const SIZE_TARGETS: Record<string, Budget & { ceiling?: number }> = {
  'store, getters and React': { imports: WITH_GETTERS, bytes: 3200 },
  'store, React and `persistJson`': { imports: WITH_JSON, bytes: 5500, ceiling: 6800 },
  'store, React and `persist`': {
    imports: { ...WITH_HOOK, 'keelstate/middleware': 'persist' },
    bytes: 14_500,
  },
}

/** By entry, then by what is imported from it. */
export const ENTRY_BUDGETS: Record<string, Record<string, number>> = {
  keelstate: {
    Store: 1225,
    focus: 2750,
    'focus, byId': 3500,
    combine: 2375,
    newStoreDef: 2375,
    'newStoreDef, deriveEach': 3000,
    exact: 675,
    'serialize, deserialize, hydrate': 4975,
    perRequest: 4175,
    '*': 13300,
  },
  'keelstate/react': { useStore: 1425, create: 2550, '*': 2900 },
  'keelstate/preact': { '*': 3225 },
  'keelstate/vue': { '*': 4375 },
  'keelstate/svelte': { '*': 5700 },
  'keelstate/angular': { '*': 4250 },
  'keelstate/solid': { '*': 4175 },
  'keelstate/middleware': {
    persistJson: 6125,
    persist: 13900,
    validate: 3350,
    history: 3450,
    devtools: 2150,
    logger: 1875,
    'debounce, throttle': 1125,
    '*': 20300,
  },
  'keelstate/adapter': { '*': 4350 },
  'keelstate/plugin': { '*': 2700 },
  'keelstate/server': { '*': 7425 },
}

export const BUDGETS: Budget[] = [
  ...Object.values(SIZE_TARGETS).map(({ imports, bytes, ceiling }) => ({
    imports,
    bytes: ceiling ?? bytes,
  })),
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
