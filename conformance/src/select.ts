import { TIERS, type Scenario, type Tier } from './scenario.ts'
import { groups, scenarios } from './scenarios/index.ts'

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

/**
 * The scenarios that any term matches, or all of them if there is no term. A term that matches none
 * is an error, so that a typo cannot shrink a run unnoticed.
 */
export function selectScenarios(terms: readonly string[]): Scenario[] {
  const idle = terms.find((term) => !scenarios.some((scenario) => matches(scenario, term)))
  if (idle !== undefined) {
    const names = groups.map((group) => group.name).join(', ')
    throw new Error(
      `The filter "${idle}" matches no scenario. Give a rule's number (1.3), words from a rule, or a group: ${names}.`,
    )
  }
  return scenarios.filter(
    (scenario) => terms.length === 0 || terms.some((term) => matches(scenario, term)),
  )
}

function matches(scenario: Scenario, term: string): boolean {
  if (/^[\d.]*$/.test(term)) return scenario.id === term || scenario.id.startsWith(`${term}.`)
  if (groups.some((group) => group.name === term)) return groupOf(scenario) === term
  return scenario.rule.toLowerCase().includes(term.toLowerCase())
}
