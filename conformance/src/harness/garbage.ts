import { NotApplicable } from '../applicability.ts'
import { nextTask } from '../timeout.ts'
import { Mismatch } from './expect.ts'

type Collect = (options: {
  type: 'major'
  execution: 'async'
  flavor: string
}) => Promise<void> | void

/** How many objects of each kind a rule drops. A leak keeps them all. */
export const DROPPED = 12
/** An engine or a framework may hold on to the last ones that it handled. */
const STRAGGLERS = 2
/**
 * Some objects go only after a finalizer of an earlier collection has run. The slow kind also ends
 * the optimising compiler's jobs, which hold what they work on for long on a busy machine.
 */
const COLLECTIONS = ['regular', 'regular', 'regular', 'last-resort', 'last-resort', 'last-resort']
const TRIES = 3

export async function collectGarbage(flavor: string = 'regular'): Promise<void> {
  const { gc } = globalThis as { gc?: Collect }
  if (!gc) throw new NotApplicable('Collecting garbage needs the flag --expose-gc.')
  // A WeakRef keeps its target until the task that touched it has ended.
  await nextTask()
  await gc({ type: 'major', execution: 'async', flavor })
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

  async findLeak(): Promise<Mismatch | undefined> {
    for (const flavor of COLLECTIONS) {
      await collectGarbage(flavor)
      if (!this.#findHeld()) return undefined
    }
    return this.#findHeld()
  }

  #findHeld(): Mismatch | undefined {
    for (const [kind, references] of this.#kinds) {
      const { length } = references.filter((reference) => reference.deref())
      if (length > STRAGGLERS) {
        return new Mismatch(kind, 'collected', `${length} of ${references.length} are still held`)
      }
    }
    return undefined
  }
}

/** Runs work that leaves garbage. A leak shows every time, and an engine's own hold does not. */
export async function expectCollected(work: (garbage: Garbage) => Promise<void>): Promise<void> {
  for (let tries = 1; ; tries++) {
    const garbage = new Garbage()
    await work(garbage)
    const leak = await garbage.findLeak()
    if (!leak) return
    if (tries === TRIES) throw leak
  }
}
