// Tells a view that is wrong from one that is only late, for a driver that has no `act`.
import type { Driver } from '../driver.ts'
import { sleep } from '../timeout.ts'

/** Three frames at 60 Hz: most frameworks that do not render within a task wait for one frame. */
const LONG_WAIT = 50

export const PATIENCE_HINT: string = `It passes if the suite waits ${LONG_WAIT} ms after each step, so the framework renders later than the next task. Give the driver an act(work) that runs work and waits until the DOM is up to date.`

/** The same driver, with an `act` that waits long. */
export function withPatience(driver: Driver): Driver {
  const act = (work: () => void): Promise<void> => {
    work()
    return sleep(LONG_WAIT)
  }
  // A driver may be an instance of a class, whose methods need the real `this`.
  return new Proxy({} as Driver, {
    get(_, key) {
      const value: unknown = key === 'act' ? act : Reflect.get(driver, key)
      return typeof value === 'function' ? (value.bind(driver) as unknown) : value
    },
  })
}
