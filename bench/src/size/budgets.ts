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
  { imports: { keelstate: 'Store' }, bytes: 1125 },
  { imports: { keelstate: 'Store, focus' }, bytes: 2250 },
  { imports: { keelstate: 'newStoreDef' }, bytes: 2150 },
  { imports: { keelstate: 'serialize, deserialize, hydrate' }, bytes: 4775 },
  { imports: { keelstate: '*' }, bytes: 7625 },
  { imports: HEADLINE, bytes: 2900 },
  { imports: { 'keelstate/react': 'useStore' }, bytes: 1150 },
  { imports: { 'keelstate/react': 'create' }, bytes: 2225 },
  { imports: { 'keelstate/react': '*' }, bytes: 2550 },
  { imports: { 'keelstate/preact': '*' }, bytes: 2825 },
  { imports: { 'keelstate/vue': '*' }, bytes: 2950 },
  { imports: { 'keelstate/svelte': '*' }, bytes: 3300 },
  { imports: { 'keelstate/angular': '*' }, bytes: 2850 },
  { imports: { 'keelstate/solid': '*' }, bytes: 2900 },
  { imports: { 'keelstate/adapter': '*' }, bytes: 2700 },
  { imports: { 'keelstate/middleware': 'persist' }, bytes: 12525 },
  { imports: { 'keelstate/middleware': 'validate' }, bytes: 1700 },
  { imports: { 'keelstate/middleware': 'history' }, bytes: 2575 },
  { imports: { 'keelstate/middleware': 'devtools' }, bytes: 1675 },
  { imports: { 'keelstate/middleware': 'logger' }, bytes: 1425 },
  { imports: { 'keelstate/middleware': 'debounce, throttle' }, bytes: 675 },
  { imports: { 'keelstate/middleware': '*' }, bytes: 15350 },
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
