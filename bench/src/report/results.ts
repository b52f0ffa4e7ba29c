import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { CaseResult } from '../speed/measure.ts'
import type { Setting } from '../speed/setting.ts'
import { ROOT } from '../stage.ts'

/** Results by the name of their case. */
export type Cases = Record<string, CaseResult>

export interface SpeedResults {
  setting: Setting
  /** The cases that were measured on a busy machine, by processor time or with few launches. */
  provisional: string[]
  cases: Cases
}

/** Gzipped bytes, by the label of what was imported. */
export type Sizes = Record<string, number>

export interface Results {
  speed: SpeedResults
  size: Sizes
}

export function resultsFile(kind: keyof Results): string {
  return join(ROOT, 'bench/results', `${kind}.json`)
}

/** The recorded figures, from which the docs are written. */
export function readResults(): Results {
  const read = (kind: keyof Results) => JSON.parse(readFileSync(resultsFile(kind), 'utf8'))
  return { speed: read('speed'), size: read('size') }
}

/** `NaN` for what was not measured. */
export function medianOf(result: CaseResult | undefined, entrant: string, metric: string): number {
  const median = result?.[entrant]?.[metric]?.median ?? NaN
  // What the same tree takes with no store is not the subscription's doing.
  return metric === 'heap' ? median - (result?.none?.heap?.median ?? NaN) : median
}

/** Puts a run's cases in place of the recorded ones, and keeps the other `known` cases. */
export function mergeSpeed(old: SpeedResults, run: SpeedResults, known: string[]): SpeedResults {
  const all = { ...old.cases, ...run.cases }
  const names = known.filter((name) => name in all)
  return {
    setting: run.setting,
    provisional: names.filter((name) => (name in run.cases ? run : old).provisional.includes(name)),
    cases: Object.fromEntries(names.map((name) => [name, all[name]!])),
  }
}
