import { isThenable } from 'keelstate/plugin'
import { logErrors } from '../shared/log-errors.ts'
import { normalize, replaceParams } from './search.ts'
import type { UrlRouter } from './types.ts'

// The strictest limit is Safari's, of 100 writes in 30 seconds. These allow 92.
const PERIOD = 30_000
const QUICK_WRITES = 40
const QUICK_GAP = 100
const SLOW_GAP = 500
/** Other code can use up the browser's allowance. This many tries outlast the period. */
const MAX_TRIES = 100

/** A store's parameters, from the store's write until the address shows them. */
interface Change {
  search: string
  push: boolean
  /** False once the router has it. */
  isWaiting: boolean
  tries: number
}

/** One store's place in the page's queue. */
export interface Member {
  router: Pick<UrlRouter, 'read' | 'write'>
  /** The names of its parameters. */
  names: string[]
  change?: Change | undefined
  /** The queries that are no news: the one that is shown, then those written and not yet shown. */
  trail: string[]
  /** A write that a router has not finished. */
  blocker?: unknown
  /** Catches up with the address, and drops the change if the user has gone elsewhere. */
  look: () => void
}

export const members: Set<Member> = /* @__PURE__ */ new Set()
let writeTimes: number[] = []
let timer: ReturnType<typeof setTimeout> | undefined

const findDue = (): Member | undefined =>
  [...members].find(({ change, blocker }) => change?.isWaiting && !blocker)

/** Sets the timer for the next write, or clears it if nothing is waiting. */
export function schedule(): void {
  clearTimeout(timer)
  if (!findDue()) return
  const now = Date.now()
  // The clock can be set back.
  writeTimes = writeTimes.filter((time) => time <= now && now - time < PERIOD)
  const gap = writeTimes.length < QUICK_WRITES ? QUICK_GAP : SLOW_GAP
  const rest = (writeTimes[writeTimes.length - 1] ?? 0) + gap - now
  // Never at once: a handler may write and then navigate, and the router must hear of that first.
  timer = setTimeout(() => flush(), Math.max(rest, 0))
}

/** Makes one write now: that of `first`, or else of the first store that is due. */
export function flush(first?: Member): void {
  lookAround()
  const due = first ?? findDue()
  if (due?.change?.isWaiting) logErrors(() => write(due))
  lookAround()
  schedule()
}

function lookAround(): void {
  for (const member of members) logErrors(member.look)
}

/** Writes the changes of all the stores that share a router, as one address. */
function write({ router, trail }: Member): void {
  const group = [...members].flatMap(({ router: own, names, change }) =>
    own === router && change ? [{ names, change }] : [],
  )
  const push = group.some(({ change }) => change.isWaiting && change.push)
  for (const { change } of group) change.isWaiting = false

  const shown = router.read()
  let search = shown
  for (const { names, change } of group) search = replaceParams(search, names, change.search)
  const [from, to] = [normalize(shown), normalize(search)]
  if (from === to && trail.length < 2) return
  // Every store hears of this write from its router, and must not take it for a navigation.
  const trails = new Map([...members].map((member) => [member, member.trail]))
  for (const [member, old] of trails) member.trail = [...(old.length > 0 ? old : [from]), to]
  writeTimes.push(Date.now())

  let result: unknown = false
  try {
    result = router.write(search, { push })
  } catch (error) {
    if (group.some(({ change }) => change.tries === 0)) console.error(error)
  }
  if (result === false) {
    for (const [member, old] of trails) member.trail = old
    for (const { change } of group)
      Object.assign(change, { push, isWaiting: ++change.tries < MAX_TRIES })
  } else if (isThenable(result)) void waitFor(result)
}

async function waitFor(result: unknown): Promise<void> {
  for (const member of members) member.blocker = result
  await Promise.resolve(result).catch(console.error)
  for (const member of members) if (member.blocker === result) member.blocker = undefined
  lookAround()
  schedule()
}
