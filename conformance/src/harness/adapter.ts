import type { Selector, Store } from 'keelstate'
import { hasCapability, type Capability, type Driver, type Signals, type Write } from '../driver.ts'
import type { Marks } from './marks.ts'
import type { Problems } from './problems.ts'

/** What the suite expects of a `create` result, apart from being callable in a component. */
export interface Created<State> {
  store: Store<State>
  readOnly(selector?: Selector<State, unknown>): unknown
  writeOnly(): Write
}

/** The parts of the adapter that a scenario may use anywhere. */
export class Adapter {
  protected readonly driver: Driver
  readonly problems: Problems
  protected marks: Marks | undefined

  constructor(driver: Driver, problems: Problems) {
    this.driver = driver
    this.problems = problems
  }

  /** The adapter's other ways to bind and read. */
  get ways(): readonly string[] {
    return this.driver.ways ?? []
  }

  get signals(): Signals {
    return this.driver.signals!
  }

  has(capability: Capability): boolean {
    return hasCapability(this.driver, capability)
  }

  create<State>(...parameters: unknown[]): Created<State> {
    return this.driver.create!(...(parameters as never[])) as Created<State>
  }

  createStoreContext(): unknown {
    return this.driver.createStoreContext!()
  }
}
