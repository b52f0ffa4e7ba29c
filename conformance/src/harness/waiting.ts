import type { View } from '../driver.ts'
import { Mismatch } from './expect.ts'

export type Wait = NonNullable<View['awaits']> & { resolve: () => void }

/** A promise that the scenario resolves. */
export function newWait(): Wait {
  let finish: () => void
  const promise = new Promise<void>((resolve) => (finish = resolve))
  const wait: Wait = Object.assign(promise, {
    isResolved: false,
    resolve: () => {
      wait.isResolved = true
      finish()
    },
  })
  return wait
}

/** React holds back revealed content for 300 ms. Tries are counted, since a machine can stall. */
const TRIES = 120
const PAUSE = 10

/** For what `act` cannot wait for: repeats the check until it passes, or has failed for long. */
export async function eventually(check: () => void, settle: () => Promise<void>): Promise<void> {
  for (let tries = 1; ; tries++) {
    try {
      return check()
    } catch (error) {
      if (!(error instanceof Mismatch) || tries === TRIES) throw error
    }
    await new Promise((resolve) => setTimeout(resolve, PAUSE))
    await settle()
  }
}
