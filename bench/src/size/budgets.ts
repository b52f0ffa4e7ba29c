/** Names to import, by entry. `*` is everything. */
export type Imports = Record<string, string>

export interface Budget {
  imports: Imports
  /** Minified by esbuild and gzipped, with the framework left out. */
  bytes: number
}

export const HEADLINE: Imports = { keelstate: 'newStoreDef', 'keelstate/react': 'create' }

/** What offers a store, a hook, stable object selections and cached getters elsewhere. */
export const RIVAL: Imports = {
  zustand: 'create',
  'zustand/react/shallow': 'useShallow',
  reselect: 'createSelector',
}

export const BUDGETS: Budget[] = [
  { imports: { keelstate: 'Store' }, bytes: 1 },
  { imports: { keelstate: 'Store, focus' }, bytes: 1 },
  { imports: { keelstate: 'newStoreDef' }, bytes: 1 },
  { imports: { keelstate: 'serialize, deserialize, hydrate' }, bytes: 1 },
  { imports: { keelstate: '*' }, bytes: 1 },
  { imports: HEADLINE, bytes: 1 },
  { imports: { 'keelstate/react': 'useStore' }, bytes: 1 },
  { imports: { 'keelstate/react': 'create' }, bytes: 1 },
  { imports: { 'keelstate/react': '*' }, bytes: 1 },
  { imports: { 'keelstate/preact': '*' }, bytes: 1 },
  { imports: { 'keelstate/vue': '*' }, bytes: 1 },
  { imports: { 'keelstate/svelte': '*' }, bytes: 1 },
  { imports: { 'keelstate/angular': '*' }, bytes: 1 },
  { imports: { 'keelstate/solid': '*' }, bytes: 1 },
  { imports: { 'keelstate/adapter': '*' }, bytes: 1 },
  { imports: { 'keelstate/middleware': 'persist' }, bytes: 1 },
  { imports: { 'keelstate/middleware': 'validate' }, bytes: 1 },
  { imports: { 'keelstate/middleware': 'history' }, bytes: 1 },
  { imports: { 'keelstate/middleware': 'devtools' }, bytes: 1 },
  { imports: { 'keelstate/middleware': 'logger' }, bytes: 1 },
  { imports: { 'keelstate/middleware': 'debounce, throttle' }, bytes: 1 },
  { imports: { 'keelstate/middleware': '*' }, bytes: 1 },
]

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
