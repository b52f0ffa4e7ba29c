import { Store } from 'keelstate'
import { history, validate } from 'keelstate/middleware'
import { expect, vi } from 'vitest'
import { z } from 'zod'
import { createLocks } from './locks.ts'
import { createRandom, NEVER } from './schedule.ts'
import { memoryStorage, savedIn, settle } from './storage.ts'

type Row = { id: number; name: string; user: string | null }

const USERS = ['ann', 'bob']
const schema = z.object({
  rows: z.array(z.object({ id: z.number(), name: z.string(), user: z.string().nullable() })).max(5),
  nextId: z.number(),
})

export const newTabTotals = () => ({ flushes: 0, resets: 0, switches: 0, faults: 0, crashes: 0 })

/**
 * Plays one random life of three tabs that add rows with ids from a counter, change users and sign
 * out, on a storage that is slow and fails. The model knows only what the tabs show and do, and
 * what is on disk.
 */
export async function runTabSchedule(
  plugin,
  seed: number,
  totals: ReturnType<typeof newTabTotals>,
) {
  const { random, choose } = createRandom(seed)
  const isSlow = random() < 0.7
  let faultRate = choose([0, 0.05, 0.15])
  const disk = memoryStorage()
  const violations: string[] = []
  const calls: (() => void)[] = []
  /** Rows that a reset of their user must end, if one comes, and rows that one has ended. */
  const known = new Map<string, Row>()
  const dead = new Set<string>()
  /** Rows that a flush has vouched for, and the ids that anybody has deleted. */
  const promised = new Map<string, Row>()
  const deleted = new Set<string>()
  let names = 0

  // A crash frees every lock, so it takes all the tabs, as when the browser is killed.
  let kill: () => void
  let tabs: ReturnType<typeof openTab>[]
  function start() {
    vi.stubGlobal('navigator', { locks: createLocks(new Promise((resolve) => (kill = resolve))) })
    tabs = [openTab(), openTab(), openTab()]
  }

  const rowsIn = (key: string): Row[] => savedIn(disk, key)?.rows ?? []
  const keysOf = (user: string) =>
    [...disk.items.keys()].filter(
      (key) => key.startsWith(user) && !/\.(reset|conflicts)$/.test(key),
    )

  function checkRows(rows: Row[], user: string | null, place: string) {
    const ids = new Set(rows.map(({ id }) => id))
    if (ids.size < rows.length) violations.push(`two rows have one id in ${place}`)
    if (rows.some((row) => row.user !== user)) violations.push(`another user's row is in ${place}`)
    if (!schema.shape.rows.safeParse(rows).success) violations.push(`${place} is invalid`)
  }

  function openTab() {
    const user = new Store<string | null>(choose(USERS))
    const tab = { user, isAlive: true, hasCaughtUp: false, resets: 0, store: undefined }
    /** A save may look for a reset just after its write. The manual lists a failure there. */
    let isExposed = false

    function call(work: () => unknown) {
      function attempt() {
        if (!tab.isAlive) return new Promise(() => {})
        if (isExposed || random() >= faultRate) return work()
        totals.faults++
        if (random() < 0.5) work()
        if (isExposed) return undefined
        throw new Error('injected')
      }
      return isSlow ? new Promise<void>((resolve) => calls.push(resolve)).then(attempt) : attempt()
    }

    function setItem(key: string, text: string) {
      disk.setItem(key, text)
      if (!USERS.includes(key)) return
      checkRows(rowsIn(key), key, `the entry ${key}`)
      for (const row of rowsIn(key)) known.set(row.name, row)
      isExposed = isSlow && rowsIn(key).some(({ name }) => dead.has(name))
    }

    function removeItem(key: string) {
      disk.removeItem(key)
      isExposed = false
      for (const [name, row] of promised) if (key.startsWith(row.user)) promised.delete(name)
    }

    const storage = {
      getItem: (key) => call(() => disk.getItem(key)),
      setItem: (key, text) => call(() => setItem(key, text)),
      removeItem: (key) => call(() => removeItem(key)),
    }
    const store = new Store({ rows: [] as Row[], nextId: 0 })
    const steps = [
      plugin({ key: user, storage, wait: choose([0, NEVER]), onError() {} }),
      validate(schema, { onInvalid() {} }),
      history(),
    ]
    while (steps.length > 0) store.with(steps.splice(random() * steps.length, 1)[0])
    return Object.assign(tab, { store, isExposed: () => isExposed })
  }

  type Tab = (typeof tabs)[number]

  /** Calls `then` if the job succeeds while the tab still has the user that it had at the start. */
  function whenDone(tab: Tab, job: Promise<void>, then: (user: string) => void) {
    const user = tab.user.getState()
    let hasSwitched = false
    const stop = tab.user.subscribe(() => (hasSwitched = true))
    void job
      .then(() => user && !hasSwitched && then(user))
      .catch(() => {})
      .finally(stop)
  }

  const moves = {
    add({ store, user, hasCaughtUp }: Tab) {
      // Where the later write of a field wins, a counter can fall behind the rows.
      const { rows, nextId } = store.getState()
      const id = Math.max(nextId, ...rows.map((row) => row.id + 1))
      const row = { id, name: `row${names++}`, user: user.getState() }
      if (hasCaughtUp) known.set(row.name, row)
      store.setState({ rows: [...rows, row], nextId: id + 1 })
    },
    remove({ store }: Tab) {
      const row = choose<Row>(store.getState().rows)
      if (!row) return
      deleted.add(`${row.user} ${row.id}`)
      store.setState((state) => ({ ...state, rows: state.rows.filter((other) => other !== row) }))
    },
    flush(tab: Tab) {
      const covered = new Set(tab.store.getState().rows.map(({ name }) => name))
      whenDone(tab, tab.store.persist.flush(), (user) => {
        totals.flushes++
        for (const row of rowsIn(user)) if (covered.has(row.name)) promised.set(row.name, row)
      })
    },
    reload(tab: Tab) {
      const { loaded } = tab.store.persist.status.getState()
      const ended = new Set(dead)
      const { resets } = tab
      whenDone(tab, tab.store.persist.reload(), () => {
        tab.hasCaughtUp ||= loaded && resets === tab.resets
        const isBack = tab.store.getState().rows.some(({ name }) => ended.has(name))
        if (isBack && loaded) violations.push('a tab shows a row from before a reset')
      })
    },
    reset(tab: Tab) {
      const user = tab.user.getState()
      const ending = [...known.values()].filter((row) => row.user === user)
      // Until its own reset is done, a tab takes all others for earlier ones.
      tab.hasCaughtUp = false
      tab.resets++
      whenDone(tab, tab.store.persist.reset(), () => {
        totals.resets++
        for (const { name } of ending) dead.add(name)
      })
      tab.store.history.undo()
      if (ending.some((row) => tab.store.getState().rows.includes(row))) violations.push('undone')
    },
    switchUser(tab: Tab) {
      totals.switches++
      tab.hasCaughtUp = false
      tab.user.setState(choose([...USERS, null]))
    },
    async crash() {
      if (tabs.some((tab) => tab.isExposed())) return
      totals.crashes++
      await stop()
      start()
    },
    finishCall: () => calls.splice(random() * calls.length, 1)[0]?.(),
  }

  async function stop() {
    for (const tab of tabs) tab.isAlive = false
    for (const tab of tabs) tab.store.dispose()
    calls.length = 0
    kill()
    await settle()
  }

  function checkAll() {
    for (const { store, user } of tabs) checkRows(store.getState().rows, user.getState(), 'a tab')
    if (tabs.some((tab) => tab.isExposed())) return
    const stored = new Set(
      USERS.flatMap(keysOf)
        .flatMap(rowsIn)
        .map(({ name }) => name),
    )
    for (const name of dead) if (stored.has(name)) violations.push(`${name} survived a reset`)
    for (const { name, user, id } of promised.values()) {
      if (!stored.has(name) && !deleted.has(`${user} ${id}`)) violations.push(`${name} is lost`)
    }
  }

  const weights = { add: 10, remove: 3, flush: 5, reload: 4, reset: 1.5, switchUser: 2, crash: 0.5 }
  const choices = Object.entries(weights).flatMap(([name, weight]) => Array(weight * 2).fill(name))
  // Math.random names the resets.
  const seeded = vi.spyOn(Math, 'random').mockImplementation(random)
  vi.stubGlobal('WorkerGlobalScope', class {})
  vi.stubGlobal('BroadcastChannel', undefined)
  start()
  for (let count = 0; count < 40 && violations.length === 0; count++) {
    await moves[choose(choices)](choose(tabs))
    for (let turns = random() * 16; turns > 0 && calls.length > 0; turns--) {
      moves.finishCall()
      await settle()
    }
    await settle()
    checkAll()
  }
  faultRate = 0
  for (const tab of tabs) moves.flush(tab)
  for (await settle(); calls.length > 0; await settle()) moves.finishCall()
  checkAll()
  if (tabs.some((tab) => tab.isExposed())) violations.push('old rows were saved after a reset')
  await stop()
  seeded.mockRestore()
  vi.unstubAllGlobals()
  expect(violations, `schedule ${seed}`).toEqual([])
}
