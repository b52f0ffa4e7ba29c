import { takesPart, type Case } from './cases.ts'
import type { Host } from './hosts/host.ts'

export interface Summary {
  median: number
  /** The first and third quartiles. */
  low: number
  high: number
  samples: number
}

/** Summaries by entrant, then by metric. */
export type CaseResult = Record<string, Record<string, Summary>>

/**
 * Runs one case. Each entrant has a process of its own, so it shares no heap and no compiled code.
 * They take turns sample by sample, so a slow moment slows them all.
 */
export async function measure(each: Case, start: () => Promise<Host>): Promise<CaseResult> {
  const { entrants, launches, trials } = each
  const samples: Record<string, number[]>[] = entrants.map(() => ({}))
  for (let launch = 0; launch < launches; launch++) {
    const hosts = await Promise.all(entrants.map(() => start()))
    for (const [trial, rounds] of Object.entries(trials)) {
      for (let round = 0; round < rounds; round++) {
        for (const turn of entrants.keys()) {
          // Who goes first changes every round.
          const index = (turn + round + launch) % entrants.length
          if (!takesPart(each, entrants[index]!, trial)) continue
          const sample = await hosts[index]!.sample(entrants[index]!, trial)
          for (const [metric, value] of Object.entries(sample)) {
            const values = (samples[index]![metric] ??= [])
            values.push(value)
          }
        }
      }
    }
    for (const host of hosts) await host.close()
  }
  return Object.fromEntries(
    entrants.map((entrant, index) => {
      const metrics = Object.entries(samples[index]!)
      return [entrant, Object.fromEntries(metrics.map(([name, all]) => [name, summarize(all)]))]
    }),
  )
}

/** Runs each trial once, all in one process. That checks the output and measures nothing. */
export async function tryOut(each: Case, host: Host): Promise<void> {
  for (const entrant of each.entrants) {
    for (const trial of Object.keys(each.trials)) {
      if (takesPart(each, entrant, trial)) await host.sample(entrant, trial)
    }
  }
  await host.close()
}

function summarize(values: number[]): Summary {
  const sorted = values.toSorted((left, right) => left - right)
  const quantile = (share: number): number => {
    const position = (sorted.length - 1) * share
    const below = sorted[Math.floor(position)]!
    const value = below + (sorted[Math.ceil(position)]! - below) * (position % 1)
    return Number(value.toPrecision(5))
  }
  return {
    median: quantile(0.5),
    low: quantile(0.25),
    high: quantile(0.75),
    samples: values.length,
  }
}
