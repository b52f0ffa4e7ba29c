import type { Plugin } from 'vite'
import { bundle, type Side } from '../src/cli/bundle.ts'
import { childHost } from '../src/cli/hosts/child.ts'
import { ownPath } from '../src/cli/layout.ts'
import { findPeer } from '../src/cli/peers.ts'
import { preferProjectPackages } from '../src/cli/resolution.ts'
import { findTarget } from '../src/cli/targets.ts'
import type { Result } from '../src/run.ts'
import type { Handoff, Scenario } from '../src/scenario.ts'
import { scenarios } from '../src/scenarios/index.ts'
import { SWITCH } from './mutants.ts'
import { Realm, type Task } from './realm.ts'
import type { Reached } from './switch.ts'

/** One way to run the gate: a shipped driver, on the framework that a member of the workspace has. */
export interface Setup {
  driver: string
  member: string
}

/** A rule that passes on the source, with the mutants that each of its halves reaches. */
interface Trial extends Task {
  hasPage: boolean
  handoff: Handoff | undefined
  onServer: Set<number>
  onPage: Set<number>
  milliseconds: number
  /** When it last killed. Mutants that are neighbours in the source tend to fall to one rule. */
  lastKill: number
}

/** How much less likely to kill a rule is taken to be than the one that killed last. */
const LONG_ODDS = 20

const SURVEY_TIMEOUT = 120_000

/** Generous, since a time-out counts as a kill. Most loops are caught sooner, by their steps. */
const timeoutFor = (milliseconds: number): number => 5000 + 10 * milliseconds

function plantMutants(planted: Map<string, string>): Plugin {
  const serve = `\nimport { serveMutants } from ${JSON.stringify(SWITCH)}\nserveMutants()`
  return {
    name: 'keelstate:mutants',
    enforce: 'pre',
    load: (id) => planted.get(id),
    transform: { filter: { id: /virtual:keelstate-conformance/ }, handler: (code) => code + serve },
  }
}

/** Builds a setup once, and then tries mutants on it. */
export class Lab {
  /** Rules that fail with no mutant on, and so can kill none. */
  readonly broken: string[] = []
  #page: Realm
  #server: Realm
  #trials: Trial[] = []
  #onLoad = new Set<number>()
  #killCount = 0

  constructor(page: Realm, server: Realm) {
    this.#page = page
    this.#server = server
  }

  /** `planted` holds the code with mutants, by its file's path. */
  static async open(
    { driver, member }: Setup,
    planted: Map<string, string>,
    directory: string,
  ): Promise<Lab> {
    process.chdir(ownPath(member))
    const open = async (side: Side, jsdom?: string): Promise<Realm> => {
      const plugins = [plantMutants(planted), { ...preferProjectPackages(), apply: undefined }]
      const config = ownPath('conformance/mutation/vite.config.ts')
      const file = await bundle(findTarget(driver), side, directory, {
        config,
        verbose: false,
        plugins,
      })
      return new Realm(childHost(false, jsdom), side, file)
    }
    const lab = new Lab(await open('page', findPeer('jsdom')!.url), await open('server'))
    lab.#onLoad = new Set([...(await lab.#page.load()), ...(await lab.#server.load())])
    for (const scenario of scenarios) if (!scenario.sharesPage) await lab.#survey(scenario)
    return lab
  }

  /** The rule that kills the mutant, if any does. `hunch` is tried first. */
  async findKiller(mutant: number, hunch?: string): Promise<string | undefined> {
    const odds = ({ lastKill }: Trial): number =>
      Math.min(this.#killCount - lastKill + 1, LONG_ODDS)
    const cost = (trial: Trial): number =>
      trial.id === hunch ? 0 : trial.milliseconds * odds(trial)
    const trials = this.#trials.toSorted((first, second) => cost(first) - cost(second))
    if (this.#onLoad.has(mutant)) return this.#tryFromLoad(mutant, trials)
    const reaching = trials.filter(
      ({ onServer, onPage }) => onServer.has(mutant) || onPage.has(mutant),
    )
    let wasReached = false
    for (const trial of reaching) {
      const result = await this.#run(trial, mutant, mutant)
      wasReached ||= result.reached.includes(mutant)
      if (result.status === 'fail' && (await this.#confirm(trial, mutant))) {
        trial.lastKill = ++this.#killCount
        return trial.id
      }
    }
    // Some code runs only once in the page and once on the server, and later rules depend on it.
    const mayRunOnce = reaching.length > 0 && (reaching.length <= 2 || !wasReached)
    return mayRunOnce ? this.#tryFromLoad(mutant, trials) : undefined
  }

  async close(): Promise<void> {
    await Promise.all([this.#page.stop(), this.#server.stop()])
  }

  async #survey({ id, onServer, onPage }: Scenario): Promise<void> {
    const task = { id, timeout: SURVEY_TIMEOUT }
    const start = performance.now()
    const served = onServer && (await this.#server.run(task, undefined))
    const handoff = served?.status === 'pass' ? served.handoff : undefined
    const shown =
      onPage && (served?.status ?? 'pass') === 'pass'
        ? await this.#page.run(task, undefined, handoff)
        : undefined
    const result = (shown ?? served)!
    if (result.status === 'fail') {
      this.broken.push(`${id} (${result.failure.subject}: ${result.failure.actual})`)
      this.#reset()
    }
    if (result.status !== 'pass') return
    const milliseconds = performance.now() - start
    this.#trials.push({
      id,
      hasPage: !!onPage,
      handoff,
      onServer: new Set(served?.reached),
      onPage: new Set(shown?.reached),
      milliseconds,
      timeout: timeoutFor(milliseconds),
      lastKill: -Infinity,
    })
  }

  /** Runs the halves of a rule that reach `mutant`, with `active` on. */
  async #run(trial: Trial, mutant: number, active: number | undefined): Promise<Result & Reached> {
    const isEverywhere = this.#onLoad.has(mutant)
    const isOnServer = trial.onServer.has(mutant) || (isEverywhere && trial.onServer.size > 0)
    if (!isOnServer) return this.#page.run(trial, active, trial.handoff)
    const served = await this.#server.run(trial, active)
    if (served.status !== 'pass' || !trial.hasPage) return served
    const shown = await this.#page.run(trial, active, served.handoff)
    return { ...shown, reached: [...served.reached, ...shown.reached] }
  }

  /**
   * Fresh globals cost a hundred times what a rule does, so they are kept while they seem sound: a
   * failure counts if the rule then passes with the mutant off. Otherwise it is tried alone.
   */
  async #confirm(trial: Trial, mutant: number): Promise<boolean> {
    const control = await this.#run(trial, mutant, undefined)
    if (control.status === 'pass') return true
    this.#reset()
    return (await this.#run(trial, mutant, mutant)).status === 'fail'
  }

  async #tryFromLoad(mutant: number, trials: Trial[]): Promise<string | undefined> {
    this.#reset(mutant)
    try {
      for (const trial of trials) {
        if ((await this.#run(trial, mutant, mutant)).status === 'fail') return trial.id
      }
      return undefined
    } finally {
      this.#reset()
    }
  }

  #reset(firstMutant?: number): void {
    this.#page.reset(firstMutant)
    this.#server.reset(firstMutant)
  }
}
