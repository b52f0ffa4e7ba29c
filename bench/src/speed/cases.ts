export interface Case {
  /** The name of a file in `workloads`. */
  workload: string
  host: 'node' | 'jsdom' | 'chromium'
  size: number
  entrants: string[]
  /** How often every entrant is started afresh. A process can be lucky in its memory layout. */
  launches: number
  /** The trials in order, each with its number of samples per launch. */
  trials: Record<string, number>
}

const OURS = ['keelstate', 'focus', 'focusedWrites']
const PEERS = ['zustand', 'tanstack', 'xstate', 'redux', 'nanostores']
const SIGNAL_PEERS = ['tanstack', 'xstate', 'nanostores']
const WRITES = { increment: 7, replaceRow: 7, check: 1 }

function react(host: Case['host'], size: number, launches: number, mounts: number): Case {
  const heap: Case['trials'] = host === 'jsdom' ? { heap: 1 } : {}
  const trials = { ...heap, ...WRITES, mount: mounts }
  return { workload: 'react', host, size, entrants: [...OURS, ...PEERS, 'none'], launches, trials }
}

function signals(workload: string): Case {
  const entrants = [...OURS, ...SIGNAL_PEERS]
  const trials = { ...WRITES, mount: 3 }
  return { workload, host: 'chromium', size: 10_000, entrants, launches: 2, trials }
}

function bare(workload: string, size: number, entrants: string[], trials: Case['trials']): Case {
  return { workload, host: 'node', size, entrants, launches: 3, trials }
}

export const CASES: Case[] = [
  react('jsdom', 1000, 2, 9),
  react('jsdom', 10_000, 3, 7),
  react('jsdom', 100_000, 1, 5),
  react('chromium', 10_000, 3, 5),
  {
    workload: 'react-objects',
    host: 'jsdom',
    size: 10_000,
    entrants: ['keelstate', 'zustand'],
    launches: 2,
    trials: WRITES,
  },
  signals('vue'),
  signals('solid'),
  ...[1, 1000].map((size) => bare('listeners', size, ['keelstate', ...PEERS], { write: 7 })),
  bare('getter-reads', 1000, ['keelstate', 'reselect'], { read: 7, writeAndRead: 7 }),
  ...[0, 10, 100].map((size) => bare('getter-writes', size, ['keelstate'], { write: 7 })),
]

/** The tree without a store has nothing to write to, and focused writes mount as `focus` does. */
export function takesPart(entrant: string, trial: string): boolean {
  if (entrant === 'none') return trial !== 'increment' && trial !== 'replaceRow'
  return entrant !== 'focusedWrites' || trial !== 'mount'
}

export function nameOf({ workload, host, size }: Pick<Case, 'workload' | 'host' | 'size'>): string {
  return `${workload}/${host}/${size}`
}
