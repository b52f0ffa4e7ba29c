import * as fastCheck from 'fast-check'
import type { Plugin } from 'vite'
import { bundle, type Side } from '../src/cli/bundle.ts'
import { childHost } from '../src/cli/hosts/child.ts'
import { ownPath } from '../src/cli/layout.ts'
import { findPeer } from '../src/cli/peers.ts'
import { preferProjectPackages } from '../src/cli/resolution.ts'
import type { Abilities, Program } from '../src/random/program.ts'
import { search } from '../src/random/search.ts'
import { isUnfinished, type Result } from '../src/run.ts'
import type { Handoff, Scenario } from '../src/scenario.ts'
import { selectScenarios } from '../src/select.ts'
import { SWITCH } from './mutants.ts'
import { Realm, type Task } from './realm.ts'
import type { Setup } from './setups.ts'
import type { Reached } from './switch.ts'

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

/** A mutant that fails this one breaks the adapter outright, and so says nothing of another rule. */
const CONTROL = '1.2'

const SURVEY_TIMEOUT = 120_000

/** Generous, since a time-out counts as a kill. Most loops are caught sooner, by their steps. */
const timeoutFor = (milliseconds: number): number => 5000 + 10 * milliseconds

function reaches({ onServer, onPage }: Trial, mutant: number): boolean {
  return onServer.has(mutant) || onPage.has(mutant)
}

/** The programs that a default run of a random rule tries. */
async function programsOf(scenario: Scenario, abilities: Abilities): Promise<Handoff | undefined> {
  if (!scenario.programs) return undefined
  const programs: Program[] = []
  await search(fastCheck, scenario, abilities, {}, async (program) => {
    programs.push(program)
    return { status: 'pass' }
  })
  return { html: '', programs }
}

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
  /** Only if a rule has a server half. */
  #server: Realm | undefined
  #trials: Trial[] = []
  #onLoad = new Set<number>()
  #killCount = 0

  constructor(page: Realm, server: Realm | undefined) {
    this.#page = page
    this.#server = server
  }

  /** `planted` holds the code with mutants, by its file's path. Only rules among `wanted` are run. */
  static async open(
    { member, targets: findTargets, rules = [], production = false }: Setup,
    planted: Map<string, string>,
    wanted: Scenario[],
    directory: string,
  ): Promise<Lab> {
    process.chdir(ownPath(member ?? ''))
    const targets = findTargets()
    const open = async (side: Side, jsdom?: string): Promise<Realm> => {
      const plugins = [
        plantMutants(planted),
        member ? { ...preferProjectPackages(), apply: undefined } : null,
      ]
      const config = ownPath('conformance/mutation/vite.config.ts')
      const options = { config, verbose: false, production, plugins }
      const file = await bundle(targets, side, directory, options)
      return new Realm(childHost(false, jsdom), side, file, targets)
    }
    const scenarios = selectScenarios(rules).filter(
      (scenario) => wanted.includes(scenario) && !!scenario.sharesPage === targets.length > 1,
    )
    const page = await open('page', findPeer('jsdom')!.url)
    const server = scenarios.some(({ onServer }) => onServer) ? await open('server') : undefined
    const lab = new Lab(page, server)
    const info = await page.load()
    lab.#onLoad = new Set([...info.reached, ...((await server?.load())?.reached ?? [])])
    for (const scenario of scenarios) await lab.#survey(scenario, await programsOf(scenario, info))
    return lab
  }

  /** The rule that kills the mutant, if any does. `hunch` is tried first, and `last` after the other fixed rules. */
  async findKiller(
    mutant: number,
    hunch: string | undefined,
    last: string[],
  ): Promise<string | undefined> {
    const odds = ({ lastKill }: Trial): number =>
      Math.min(this.#killCount - lastKill + 1, LONG_ODDS)
    const cost = (trial: Trial): number =>
      trial.id === hunch ? 0 : trial.milliseconds * odds(trial)
    const turn = ({ id, handoff }: Trial): number =>
      handoff?.programs ? 2 : Number(last.includes(id))
    const trials = this.#trials.toSorted(
      (first, second) => turn(first) - turn(second) || cost(first) - cost(second),
    )
    if (this.#onLoad.has(mutant)) return this.#tryFromLoad(mutant, trials)
    const reaching = trials.filter((trial) => reaches(trial, mutant))
    for (const trial of reaching) {
      const result = await this.#run(trial, mutant, mutant)
      if (result.status === 'fail' && (await this.#confirm(trial, mutant))) {
        trial.lastKill = ++this.#killCount
        return trial.id
      }
    }
    const [first] = reaching
    if (!first) return undefined
    // A cache may have been filled with the mutant off. If that code runs only once, then rules
    // that never reach it depend on it too.
    const runsOnce = !(await this.#run(first, mutant, mutant)).reached.includes(mutant)
    return this.#tryFromLoad(mutant, runsOnce ? trials : [first])
  }

  /** A mutant that fails the rule and still follows a store, if any does. `hunch` is tried first. */
  async findWitness(rule: string, hunch?: number): Promise<number | undefined> {
    const trial = this.#trials.find(({ id }) => id === rule)
    if (!trial) return undefined
    const control = { id: CONTROL, timeout: trial.timeout }
    // What few other rules reach is what this one is about.
    const fame = (mutant: number): number =>
      mutant === hunch ? 0 : this.#trials.filter((other) => reaches(other, mutant)).length
    const suspects = [...new Set([...trial.onServer, ...trial.onPage])].filter(
      (mutant) => !this.#onLoad.has(mutant),
    )
    for (const mutant of suspects.sort((first, second) => fame(first) - fame(second))) {
      const result = await this.#run(trial, mutant, mutant)
      if (result.status !== 'fail' || !(await this.#confirm(trial, mutant))) continue
      if (isUnfinished(result.failure)) continue
      if ((await this.#page.run(control, mutant)).status === 'pass') return mutant
      this.#reset()
    }
    return undefined
  }

  async close(): Promise<void> {
    await Promise.all([this.#page.stop(), this.#server?.stop()])
  }

  async #survey(scenario: Scenario, given: Handoff | undefined, isAlone = false): Promise<void> {
    const { id, onServer, onPage } = scenario
    const task = { id, timeout: SURVEY_TIMEOUT }
    const start = performance.now()
    const served = onServer && (await this.#server!.run(task, undefined, given))
    const handoff = served?.status === 'pass' ? served.handoff : given
    const shown =
      onPage && (served?.status ?? 'pass') === 'pass'
        ? await this.#page.run(task, undefined, handoff)
        : undefined
    const result = (shown ?? served)!
    if (result.status === 'fail') {
      this.#reset()
      // As in the gate, an earlier rule's provoked error may be to blame.
      if (!isAlone) return this.#survey(scenario, given, true)
      this.broken.push(`${id} (${result.failure.subject}: ${result.failure.actual})`)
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
    const served = await this.#server!.run(trial, active, trial.handoff)
    if (served.status !== 'pass' || !trial.hasPage) return served
    const shown = await this.#page.run(trial, active, served.handoff)
    return { ...shown, reached: [...served.reached, ...shown.reached] }
  }

  /**
   * Fresh globals cost a hundred times what a rule does, so they are kept while they seem sound: a
   * failure counts if the rule then passes with the mutant off, and fails again with it on.
   * Otherwise it is tried alone.
   */
  async #confirm(trial: Trial, mutant: number): Promise<boolean> {
    const control = await this.#run(trial, mutant, undefined)
    const failsAgain = async (): Promise<boolean> =>
      (await this.#run(trial, mutant, mutant)).status === 'fail'
    if (control.status === 'pass' && (await failsAgain())) return true
    this.#reset()
    return failsAgain()
  }

  async #tryFromLoad(mutant: number, trials: Trial[]): Promise<string | undefined> {
    this.#reset(mutant)
    try {
      for (const trial of trials) {
        if ((await this.#run(trial, mutant, mutant)).status !== 'fail') continue
        // An earlier rule's provoked error may be to blame.
        if (trial === trials[0]) return trial.id
        this.#reset(mutant)
        if ((await this.#run(trial, mutant, mutant)).status === 'fail') return trial.id
      }
      return undefined
    } finally {
      this.#reset()
    }
  }

  #reset(firstMutant?: number): void {
    this.#page.reset(firstMutant)
    this.#server?.reset(firstMutant)
  }
}
