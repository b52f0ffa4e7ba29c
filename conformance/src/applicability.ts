import type { Driver, Lacks } from './driver.ts'
import type { Scenario } from './scenario.ts'

/** Ends a scenario whose remaining checks mean nothing for this framework or build. */
export class NotApplicable extends Error {}

/** The driver's reason, if the scenario needs a feature that the framework lacks. */
export function whyNotApplicable(scenario: Scenario, driver: Driver): string | undefined {
  return scenario.needs?.map((need) => driver.lacks?.[need as keyof Lacks]).find(Boolean)
}
