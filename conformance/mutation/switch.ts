// Runs inside the bundle: turns one mutant on, and notes which ones a rule could tell from the source.
import type { SessionGlobal } from '../src/session.ts'

/** What a reply holds besides the session's own answer. */
export interface Reached {
  reached: number[]
}

/** Far more steps than any rule takes. A mutant that loops then fails, and no process need be ended. */
const MAX_STEPS = 3_000_000

/** A mutant of code that runs as its module loads is named in a line above the bundle. */
let active = (globalThis as { firstMutant?: number }).firstMutant
let steps = 0
const reached = new Set<number>()

export function isForced(id: number): boolean {
  if (++steps > MAX_STEPS) throw new Error('The mutant loops.')
  if (id === active) reached.add(id)
  return id === active
}

export function isOn(id: number): boolean {
  if (active === undefined) reached.add(id)
  return isForced(id)
}

/** Forcing a condition to the value that it has anyway changes nothing. */
export function note<Value>(id: number, forced: boolean, value: Value): Value {
  if (active === undefined && value !== forced) reached.add(id)
  return value
}

/** Stands in for a getter, whose value is now computed once and too soon. */
export function early<Value>(value: Value): () => Value {
  return () => value
}

/** Stands in for a map whose key has been lost, so that all share one entry. */
export class MapWithOneKey extends Map<unknown, unknown> {
  override get = (): unknown => super.get(0)
  override has = (): boolean => super.has(0)
  override delete = (): boolean => super.delete(0)
  override set = (_: unknown, value: unknown): this => super.set(0, value)
}

/** Lets each request to the session name a mutant. */
export function serveMutants(): void {
  const session = globalThis as SessionGlobal
  const answer = session.keelstateConformance!
  session.keelstateConformance = async (request) => {
    active = (JSON.parse(request) as { mutant?: number }).mutant
    steps = 0
    const reply = { ...JSON.parse(await answer(request)), reached: [...reached] }
    reached.clear()
    return JSON.stringify(reply)
  }
}
