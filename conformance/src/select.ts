import { TIERS, type Scenario, type Tier } from './scenario.ts'
import { groups, scenarios } from './scenarios/index.ts'
import { retired, type Retired } from './scenarios/retired.ts'

/** The specification's major versions. Each has all the rules of the one before. */
export const SPECS = [1, 2, 3] as const
export type Spec = (typeof SPECS)[number]
export const LATEST_SPEC: Spec = 3

/** What a driver is held to. */
export interface Scope {
  spec: Spec
  /** Whether it also runs in one page with other drivers. */
  together?: boolean | undefined
}

export function isInScope({ since, sharesPage }: Scenario, { spec, together }: Scope): boolean {
  return sharesPage ? together === true : (since ?? 1) <= spec
}

export function isTier(value: unknown): value is Tier {
  return TIERS.includes(value as Tier)
}

/** Whether passing `required` takes passing the scenarios of `tier`. */
export function isWithin(tier: Tier, required: Tier): boolean {
  return TIERS.indexOf(tier) <= TIERS.indexOf(required)
}

export function groupOf(scenario: Scenario): string {
  return groups.find((group) => group.scenarios.includes(scenario))!.name
}

/** The scenarios that any term matches, or all of them if there is no term. */
export function selectScenarios(terms: readonly string[]): Scenario[] {
  return terms.length === 0
    ? scenarios
    : matchScenarios(terms.flatMap(replaceRetired), 'The filter')
}

/** A term that matches no scenario is an error, so that a typo cannot change a run unnoticed. */
export function matchScenarios(terms: readonly string[], subject: string): Scenario[] {
  const idle = terms.find((term) => !isLive(term) && findRetired(term).length === 0)
  if (idle !== undefined) {
    const names = groups.map((group) => group.name).join(', ')
    throw new Error(
      `${subject} "${idle}" matches no scenario. Give a rule's number (1.3), words from a rule, or a group: ${names}.`,
    )
  }
  return scenarios.filter((scenario) => terms.some((term) => matches(scenario, term)))
}

/** The first term whose rules are all outside the scope, with one of those rules. */
export function findOutOfScope(
  terms: readonly string[],
  scope: Scope,
): { term: string; scenario: Scenario } | undefined {
  for (const term of terms) {
    const matched = selectScenarios([term])
    if (matched[0] && !matched.some((scenario) => isInScope(scenario, scope))) {
      return { term, scenario: matched[0] }
    }
  }
  return undefined
}

function isLive(term: string): boolean {
  return scenarios.some((scenario) => matches(scenario, term))
}

function findRetired(term: string): Retired[] {
  return retired.filter(({ id, rule }) => (isNumber(term) ? id === term : hasWords(rule, term)))
}

function replaceRetired(term: string): string[] {
  const gone = isLive(term) ? [] : findRetired(term)
  return gone.length > 0 ? gone.map(({ nearest }) => nearest) : [term]
}

function isNumber(term: string): boolean {
  return /^[\d.]*$/.test(term)
}

function hasWords(rule: string, term: string): boolean {
  return rule.toLowerCase().includes(term.toLowerCase())
}

function matches(scenario: Scenario, term: string): boolean {
  if (isNumber(term)) return scenario.id === term || scenario.id.startsWith(`${term}.`)
  const group = groups.find(({ name }) => name === term)
  if (group?.scenarios.includes(scenario)) return true
  // A word that found rules in spec 1 still finds them, though a later group took it for its name.
  const isWord = !group || (!scenario.since && group.scenarios.every(({ since }) => since))
  return isWord && hasWords(scenario.rule, term)
}
