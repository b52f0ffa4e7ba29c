import type { Failure } from '../run.ts'
import type { Scenario } from '../scenario.ts'

/**
 * The rule's usual cause if the evidence fits it, or else nothing. Unless the rule names its
 * symptom, that is a failed check of its own, with nothing thrown or logged on the way.
 */
export function findCause({ cause = '', symptom }: Scenario, failure: Failure): string {
  if (failure.hint) return ''
  if (symptom)
    return symptom.test(`${describeEvidence(failure)}\n${failure.logged ?? ''}`) ? cause : ''
  return isPlainMismatch(failure) ? cause : ''
}

export function describeEvidence({ subject, actual }: Failure): string {
  return `${subject}: ${actual}`
}

export function isPlainMismatch({ subject, expected, logged }: Failure): boolean {
  const isAccident = /^(the scenario|warnings and errors)/.test(subject) || expected === 'no error'
  return !isAccident && logged === undefined
}
