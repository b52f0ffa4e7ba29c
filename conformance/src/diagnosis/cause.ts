import type { Failure } from '../run.ts'
import type { Scenario } from '../scenario.ts'

/**
 * The rule's usual cause if the evidence fits it, or else nothing. A failed check fits. An error, a
 * warning, or the check for a leak with which many rules end, fits only if it is the rule's symptom.
 */
export function findCause({ cause = '', symptom }: Scenario, failure: Failure): string {
  if (failure.hint) return ''
  const isOwnCheck = isPlainMismatch(failure) && !failure.subject.startsWith('the listeners left')
  return isOwnCheck || symptom?.test(failure.logged ?? describeEvidence(failure)) ? cause : ''
}

export function describeEvidence({ subject, actual }: Failure): string {
  return `${subject}: ${actual}`
}

export function isPlainMismatch({ subject, expected, logged }: Failure): boolean {
  const isAccident = /^(the scenario|warnings and errors)/.test(subject) || expected === 'no error'
  return !isAccident && logged === undefined
}
