import type { Corrections } from './release.ts'

export interface Outcome {
  name: string
  /** What went wrong, if anything did. */
  failure?: string
}

/** What is wrong with a run: each failure that is no correction, and each correction that held. */
export function findProblems(outcomes: Outcome[], corrections: Corrections): string[] {
  const failed = outcomes.filter(({ failure }) => failure !== undefined)
  const breaks = failed
    .filter(({ name }) => !Object.hasOwn(corrections, name))
    .map(({ name, failure }) => `BREAK ${name}\n${failure!.replace(/^/gm, '    ')}`)
  const stale = Object.keys(corrections)
    .filter((corrected) => !failed.some(({ name }) => name === corrected))
    .map(
      (name) => `STALE ${name}\n    It does not fail. Remove it from scripts/released/release.ts.`,
    )
  return [...breaks, ...stale]
}
