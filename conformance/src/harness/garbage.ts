import { NotApplicable } from '../applicability.ts'
import { nextTask } from '../timeout.ts'
import { Mismatch } from './expect.ts'

type Collect = (options: { type: 'major'; execution: 'async' }) => Promise<void> | void

/** How many objects of each kind a rule drops. A leak keeps them all. */
export const DROPPED = 12
/** An engine or a framework may hold on to the last ones that it handled. */
const STRAGGLERS = 2
/** Some objects go only after a finalizer of an earlier collection has run. */
const MAX_COLLECTIONS = 6

export async function collectGarbage(): Promise<void> {
  const { gc } = globalThis as { gc?: Collect }
  if (!gc) throw new NotApplicable('Collecting garbage needs the flag --expose-gc.')
  // A WeakRef keeps its target until the task that touched it has ended.
  await nextTask()
  await gc({ type: 'major', execution: 'async' })
  await nextTask()
}

/** Objects that nothing should hold any more, by their kind. */
export class Garbage {
  #kinds = new Map<string, WeakRef<object>[]>()
  #kept: unknown[] = []

  add<Target extends object>(kind: string, target: Target): Target {
    this.#kinds.set(kind, [...(this.#kinds.get(kind) ?? []), new WeakRef(target)])
    return target
  }

  /** Holds what must not hold the garbage. An engine may drop a variable after its last use. */
  keep(holder: unknown): void {
    this.#kept.push(holder)
  }

  async expectCollected(): Promise<void> {
    for (let collections = 1; ; collections++) {
      await collectGarbage()
      const leak = this.#findLeak()
      if (!leak) return
      if (collections === MAX_COLLECTIONS) throw leak
    }
  }

  #findLeak(): Mismatch | undefined {
    for (const [kind, references] of this.#kinds) {
      const { length } = references.filter((reference) => reference.deref())
      if (length > STRAGGLERS) {
        return new Mismatch(kind, 'collected', `${length} of ${references.length} are still held`)
      }
    }
    return undefined
  }
}
