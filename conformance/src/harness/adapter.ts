import type { Selector, Store } from 'keelstate'
import type { Driver, Write } from '../driver.ts'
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

  constructor(driver: Driver, problems: Problems) {
    this.driver = driver
    this.problems = problems
  }

  create<State>(...parameters: unknown[]): Created<State> {
    return this.driver.create!(...(parameters as never[])) as Created<State>
  }

  createStoreContext(): unknown {
    return this.driver.createStoreContext!()
  }
}
