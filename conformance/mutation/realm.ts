import { readFileSync, writeFileSync } from 'node:fs'
import type { Host } from '../src/cli/hosts/host.ts'
import type { Target } from '../src/cli/targets.ts'
import type { DriverInfo } from '../src/driver-info.ts'
import { unfinished, type Result } from '../src/run.ts'
import type { Handoff } from '../src/scenario.ts'
import type { Choice, Request } from '../src/session.ts'
import { withTimeout } from '../src/timeout.ts'
import type { Reached } from './switch.ts'

export interface Task {
  id: string
  timeout: number
}

/** Node never frees a module that it has run in a window. */
const LOADS_PER_PROCESS = 12

/** The page or the server of one driver, which is kept from rule to rule until it is reset. */
export class Realm {
  #host: Host
  #side: 'page' | 'server'
  #bundle: string
  #choice: Choice
  #isLoaded = false
  #loads = 0
  #firstMutant: number | undefined

  constructor(host: Host, side: 'page' | 'server', bundle: string, targets: Target[]) {
    this.#host = host
    this.#side = side
    this.#bundle = bundle
    this.#choice = { exportNames: targets.map(({ exportName }) => exportName), index: 0 }
  }

  /** The next rule gets fresh globals, with this mutant on while the bundle loads. */
  reset(firstMutant?: number): void {
    this.#isLoaded = false
    this.#firstMutant = firstMutant
  }

  /** Also says which mutants loading reached. */
  async load(): Promise<DriverInfo & Reached> {
    let file = this.#bundle
    if (this.#firstMutant !== undefined) {
      file += '.mutant.mjs'
      writeFileSync(
        file,
        `globalThis.firstMutant = ${this.#firstMutant};${readFileSync(this.#bundle, 'utf8')}`,
      )
    }
    if (++this.#loads % LOADS_PER_PROCESS === 0) await this.#host.stop()
    await this.#host.load(file)
    this.#isLoaded = true
    const request = { ...this.#choice, type: 'describe', mutant: this.#firstMutant } as Request
    return (await this.#host.ask(request)) as DriverInfo & Reached
  }

  async run(
    { id, timeout }: Task,
    mutant: number | undefined,
    handoff?: Handoff,
  ): Promise<Result & Reached> {
    const request = { ...this.#choice, type: this.#side, id, handoff, mutant } as Request
    try {
      if (!this.#isLoaded) await this.load()
      return (await withTimeout(this.#host.ask(request), timeout)) as Result & Reached
    } catch (error) {
      await this.stop()
      return { ...unfinished(error as Error), reached: [] }
    }
  }

  stop(): Promise<void> {
    this.#isLoaded = false
    return this.#host.stop()
  }
}
