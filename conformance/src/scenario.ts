import type { Capability } from './driver.ts'
import type { Page } from './harness/page.ts'
import type { Server } from './harness/server.ts'
import type { Abilities, Arbitrary, FastCheck, Program } from './random/program.ts'

/**
 * Each tier includes those before it. The first three are plain correctness, which any binding can
 * meet. The last holds keelstate's own design choices.
 */
export const TIERS = ['basic', 'advanced', 'server', 'keelstate'] as const
export type Tier = (typeof TIERS)[number]

/** What a scenario's server half passes to its page half. It travels as JSON. */
export interface Handoff {
  html: string
  stateText?: string
  /** What a random rule is to run. Its server half is given them too. */
  programs?: Program[]
  /** The pieces that a stream sent after `html`. */
  later?: string[]
  /** What the server halves of other scenarios handed over, when this one runs them again. */
  replayed?: Record<string, Handoff | undefined>
}

export interface Scenario {
  /** The group's number, a dot, and the scenario's. A number is never reused. */
  id: string
  rule: string
  /** What is usually wrong with an adapter that fails one of its checks. */
  cause?: string
  /** The error, warning or leak that also fits the cause. Any other is shown with no cause. */
  symptom?: RegExp
  tier: Tier
  needs?: Capability[]
  /** The major version of the specification that added it, if not the first. */
  since?: 2 | 3
  /** Why a sound binding may fail it: its framework's own state fails it too. */
  designChoice?: string
  /** The rule whose failure this one repeats, so that a score can count the cause once. */
  sameCauseAs?: string
  /** It runs only in a page that holds other frameworks too, as `page.neighbours`. */
  sharesPage?: true
  /** Makes it a random rule: its halves are run on each of many programs. */
  programs?: (fc: FastCheck, abilities: Abilities) => Arbitrary<Program>
  /** Runs first, where the framework's server renderer can. */
  onServer?: (server: Server, given?: Handoff) => Promise<Handoff | void>
  /** Runs in a DOM. */
  onPage?: (page: Page, handoff: Handoff) => Promise<void>
}

export interface Group {
  name: string
  scenarios: Scenario[]
}
