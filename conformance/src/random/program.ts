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

/** Gives a function that returns its items if the driver has the capability, and else none. */
export function itemsGiven({
  capabilities,
}: Abilities): <const Item>(capability: Capability, ...items: Item[]) => Item[] {
  return (capability, ...items) => (capabilities.includes(capability) ? items : [])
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

/**
 * The deeds of one task. Some are done twice, which shows a write that was resolved too early. In
 * some tasks one of `reads` follows every deed, and some tasks end with `undo`: these show a value
 * that was cached too long.
 */
export function deedLists<Deed>(
  fc: FastCheck,
  deed: Arbitrary<Deed>,
  maxLength: number,
  { undo, reads }: { undo: Deed; reads: Deed[] },
): Arbitrary<Deed[]> {
  const list = fc.array(fc.tuple(deed, fc.constantFrom(1, 1, 2)), { minLength: 1, maxLength })
  const after = fc.constantFrom<Deed[]>([], [], ...reads.map((read) => [read]))
  const ending = fc.constantFrom<Deed[]>([], [], [], [undo])
  return fc
    .tuple(list, after, ending)
    .map(([deeds, read, end]) => [
      ...deeds.flatMap(([each, times]) => (times === 1 ? [each, ...read] : [each, each, ...read])),
      ...end.flatMap((each) => [each, ...read]),
    ])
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
