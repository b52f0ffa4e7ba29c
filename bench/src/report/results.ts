import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { CaseResult } from '../speed/measure.ts'
import type { Setting } from '../speed/setting.ts'
import { ROOT } from '../stage.ts'

/** Results by the name of their case. */
export type Cases = Record<string, CaseResult>

export interface SizeResults {
  /** Gzipped bytes, by the label of what was imported. */
  imports: Record<string, number>
  features: Record<string, number>
}

export interface Results {
  speed: { setting: Setting; cases: Cases }
  size: SizeResults
}

export function resultsFile(kind: keyof Results): string {
  return join(ROOT, 'bench/results', `${kind}.json`)
}

/** The recorded figures, from which the docs are written. */
export function readResults(): Results {
  const read = (kind: keyof Results) => JSON.parse(readFileSync(resultsFile(kind), 'utf8'))
  return { speed: read('speed'), size: read('size') }
}

export function medianOf(result: CaseResult, entrant: string, metric: string): number {
  const { median } = result[entrant]![metric]!
  // What the same tree takes with no store is not the subscription's doing.
  return metric === 'heap' ? median - result.none!.heap!.median : median
}
