import type * as fastCheck from 'fast-check'
import type { Capability } from '../driver.ts'
import { Mismatch, show } from '../harness/expect.ts'
import type { Problems } from '../harness/problems.ts'

export type FastCheck = typeof fastCheck
export type Arbitrary<Value> = fastCheck.Arbitrary<Value>

/** What a program may ask of a driver. */
export interface Abilities {
  capabilities: Capability[]
  ways: readonly string[]
}

/**
 * What to do, and what a plain model expects after each step. It is plain data, since it is made
 * and shrunk outside the page: a program that wrecks the framework or hangs can then be shrunk too.
 */
export interface Program<Step extends { text: string } = { text: string }> {
  /** The setting, in words. */
  given: string[]
  steps: Step[]
}

/** Takes the steps in turn, and says in a failure which one it was. */
export async function takeSteps<Step>(
  steps: Step[],
  problems: Problems,
  take: (step: Step) => Promise<void>,
): Promise<void> {
  for (const [index, step] of steps.entries()) {
    try {
      await take(step)
      problems.expectNone()
    } catch (error) {
      const { message, expected, actual } =
        error instanceof Mismatch ? error : new Mismatch('the step', 'no error', show(error))
      throw new Mismatch(`${message}, at step ${index + 1}`, expected, actual, error)
    }
  }
}

/** Compares two values that are text already, and so need no quotes. */
export function expectShown(subject: string, actual: string, expected: string): void {
  if (actual !== expected) throw new Mismatch(subject, expected, actual)
}

/** Any number picks something, so a step still makes sense when those before it are shrunk away. */
export function pick<Item>(items: readonly Item[], choice: number): Item | undefined {
  return items[choice % items.length]
}

/** One sentence for what is done in one task. */
export function describeTask(deeds: string[], isBatch: boolean): string {
  const start = isBatch ? 'In one batch: ' : deeds.length > 1 ? 'In one task: ' : ''
  return `${start}${deeds.join('; ')}.`.replace(/^./, (letter) => letter.toUpperCase())
}
