export interface Case {
  /** The name of a file or folder in `workloads`. */
  workload: string
  host: 'node' | 'jsdom' | 'chromium'
  size: number
  entrants: string[]
  /** How often every entrant is started afresh. A process can be lucky in its memory layout. */
  launches: number
  /** The trials in order, each with its number of samples per launch. */
  trials: Record<string, number>
  /** For work so slow that a sample of the usual length would catch one collection, or none. */
  sampleMs?: number
  /** The trials of those entrants that do not take part in all. */
  only?: Record<string, string[]>
}

export const ROWS = 10_000
export const DATA_SIZES = [1000, 10_000, 100_000]

export interface Framework {
  title: string
  /** The libraries that run a selector for each row. */
  selectorPeers: string[]
  /** What that framework's users would pick. React has nothing of the kind but atoms. */
  native: string
  /** The peers whose selector does not run again when a prop changes. A memo cures that. */
  deafToProps?: string[]
}

export const FRAMEWORKS: Record<string, Framework> = {
  react: {
    title: 'React',
    selectorPeers: ['zustand', 'tanstack', 'xstate', 'redux'],
    native: 'nanostores',
  },
  preact: { title: 'Preact', selectorPeers: ['tanstack'], native: 'signals' },
  vue: { title: 'Vue', selectorPeers: ['tanstack'], native: 'pinia', deafToProps: ['tanstack'] },
  svelte: {
    title: 'Svelte',
    selectorPeers: ['tanstack'],
    native: 'rune',
    deafToProps: ['tanstack'],
  },
  angular: { title: 'Angular', selectorPeers: ['tanstack', 'ngrx'], native: 'ngrx' },
  solid: {
    title: 'Solid 2',
    selectorPeers: ['listener'],
    native: 'solidStore',
    deafToProps: ['listener'],
  },
}

const WRITES = { increment: 9, replaceRow: 9 }

function inFramework([workload, framework]: [string, Framework]): Case {
  const { selectorPeers, native, deafToProps = [] } = framework
  const withMemo = deafToProps.length > 0 ? ['withMemo'] : []
  const entrants = [...new Set(['keelstate', 'focus', ...selectorPeers, ...withMemo, native])]
  const trials = { ...WRITES, copy: 5, replaceAndCopy: 5, flip: 2, mount: 6, list: 2 }
  const trialsOf = (entrant: string): string[] =>
    Object.keys(trials)
      .filter((trial) => trial !== 'copy' || entrant === 'focus')
      .filter((trial) => trial !== 'replaceAndCopy' || entrant === native)
      .filter((trial) => trial !== 'flip' || !deafToProps.includes(entrant))
      .filter((trial) => trial !== 'list' || entrant !== 'withMemo')
  const only = Object.fromEntries(entrants.map((entrant) => [entrant, trialsOf(entrant)]))
  // React's writes differ the most from one launch to the next.
  const launches = workload === 'react' ? 6 : 3
  return { workload, host: 'chromium', size: ROWS, entrants, launches, trials, only }
}

function inNode(workload: string, size: number, entrants: string[], ...trials: string[]): Case {
  const samples = Object.fromEntries(trials.map((trial) => [trial, 5]))
  return { workload, host: 'node', size, entrants, launches: 3, trials: samples }
}

export const CASES: Case[] = [
  ...Object.entries(FRAMEWORKS).map(inFramework),
  {
    workload: 'react',
    host: 'chromium',
    size: 100_000,
    entrants: ['keelstate', 'focus', 'zustand'],
    launches: 5,
    sampleMs: 100,
    trials: { increment: 3, replaceRow: 3, mount: 1 },
  },
  {
    workload: 'react',
    host: 'jsdom',
    size: ROWS,
    entrants: ['keelstate', 'rootWrites', 'zustand', 'nanostores', 'objects', 'useShallow', 'none'],
    launches: 3,
    trials: { heap: 1, ...WRITES, mount: 6 },
    only: {
      nanostores: Object.keys(WRITES),
      objects: Object.keys(WRITES),
      useShallow: Object.keys(WRITES),
      none: ['heap'],
    },
  },
  ...[1, 1000].map((size) =>
    inNode(
      'listeners',
      size,
      ['keelstate', 'zustand', 'tanstack', 'xstate', 'nanostores'],
      'write',
    ),
  ),
  inNode('getter-reads', 1000, ['keelstate', 'reselect'], 'read', 'writeAndRead'),
  inNode('getter-each', ROWS, ['keelstate', 'reselect'], 'editAndReadAll'),
  ...[1000, ROWS].map((size) => ({
    ...inNode('by-id', size, ['byId', 'index'], 'write', 'reorder'),
    launches: 6,
  })),
  inNode('combine', 1000, ['keelstate', 'nanostores', 'tanstack'], 'diamond', 'chain', 'fan'),
  inNode('optimistic', 100, ['keelstate', 'combine', 'combineOfTwo'], 'nonePending', 'pending'),
  ...DATA_SIZES.flatMap((size) =>
    [
      inNode('persistence', size, ['persistJson', 'persist', 'zustand'], 'write', 'load'),
      inNode('validation', size, ['validate', 'zod'], 'write'),
    ].map((each) => ({ ...each, launches: 2, sampleMs: 100 })),
  ),
]

export function takesPart({ only }: Case, entrant: string, trial: string): boolean {
  return only?.[entrant]?.includes(trial) ?? true
}

export function nameOf({ workload, host, size }: Pick<Case, 'workload' | 'host' | 'size'>): string {
  return `${workload}/${host}/${size}`
}

export function frameworkCase(framework: string): string {
  return nameOf({ workload: framework, host: 'chromium', size: ROWS })
}
