import { hydrate, Store } from 'keelstate'
import { debounce, history, persist, validate } from 'keelstate/middleware'
import { expect } from 'vitest'
import { z } from 'zod'
import { KEY, memoryStorage, savedIn, settle, textOf } from './storage.ts'

type State = { items: string[]; notes: Record<string, number>; stamp: string }

const schema = z.object({
  items: z.array(z.string()),
  notes: z.record(z.string(), z.number()),
  stamp: z.string(),
})
const defaults = (): State => ({ items: [], notes: {}, stamp: '' })
const options = { key: KEY, migrate: [(old) => ({ items: old.list })], onError() {} }
/** Longer than any run, so only a flush, a load or a disposal ends the wait. */
export const NEVER = 1e9

/** A linear congruential generator: the seed fixes the whole schedule. */
export function createRandom(seed: number) {
  let state = Math.imul(seed + 1, 0x9e3779b1)
  const random = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32
  return { random, choose: <Item>(items: Item[]) => items[Math.floor(random() * items.length)] }
}

export const newTotals = () => ({
  goodFlushes: 0,
  failedFlushes: 0,
  faults: 0,
  restarts: 0,
  kept: 0,
})

/**
 * Plays one random life of an app on a storage that is slow and fails. The model knows nothing of
 * how `persist` works: only which edits were made, which flushes succeeded, and what is on disk.
 */
export async function runSchedule(plugin, seed: number, totals: ReturnType<typeof newTotals>) {
  const { random, choose } = createRandom(seed)
  /** With `persistJson` the later write of a field wins, so that a conflict ends what was promised. */
  const isByField = plugin !== persist
  const savedText = (state, version = 0) =>
    isByField ? JSON.stringify({ state, version }) : textOf(state, version)
  const faultRate = choose([0, 0.1, 0.3])
  const delayRate = choose([0, 0.7, 1, 1])
  const disk = memoryStorage()
  /** What successful flushes have vouched for: true if an item is there, false if it is gone. */
  const promised = new Map<string, boolean>()
  const newerTexts = new Set<string>()
  const keptTexts = new Map<string, string>()
  const violations: string[] = []
  let names = 0
  let app = start()

  function start() {
    const ownTexts = new Set<string>()
    const seenItems = new Set<string>()
    const loadedTexts = new Set<string>()
    let lastRead: string
    const calls: (() => void)[] = []
    let isAlive = true

    function call<Result>(work: () => Result) {
      const attempt = () => {
        if (random() >= faultRate) return work()
        totals.faults++
        // Half of the failures come after the work has been done.
        if (random() < 0.5) work()
        throw new Error('injected')
      }
      if (!isAlive) return new Promise<never>(() => {})
      if (random() >= delayRate) return attempt()
      return new Promise<void>((resolve) => calls.push(resolve)).then(attempt)
    }

    function noteItems() {
      for (const item of store.getState().items) seenItems.add(item)
    }

    function wasLoaded(text: string) {
      if (isByField) return loadedTexts.has(text)
      noteItems()
      const { items, list } = readable(text) ?? {}
      return (items ?? list)?.every((item) => seenItems.has(item)) ?? false
    }

    function write(key: string, text: string) {
      if (key === `${KEY}.conflicts`) return disk.setItem(key, text)
      const old = disk.getItem(key)
      if (key !== KEY) keptTexts.set(text, key)
      if (old !== null && old !== text) {
        const isKept = keptTexts.has(old) && disk.getItem(keptTexts.get(old)) === old
        if (key !== KEY) violations.push(`replaced the kept text ${old}`)
        else if (newerTexts.has(old)) violations.push(`replaced newer text ${old}`)
        else if (!ownTexts.has(old) && !wasLoaded(old) && !isKept) violations.push(`lost ${old}`)
      }
      ownTexts.add(text)
      disk.setItem(key, text)
      checkPromises(restart(), 'a write')
    }

    const storage = {
      getItem: (key) =>
        call(() => (key === KEY ? (lastRead = disk.getItem(key)) : disk.getItem(key))),
      setItem: (key, text) => call(() => write(key, text)),
      removeItem(key) {
        // Only a copy for a conflict may go, and its text has been loaded.
        const text = disk.getItem(key)
        const isBad = key.includes('.kept') && text !== null && !readable(text)
        if (key === KEY || isBad) violations.push(`removed ${key}`)
        disk.removeItem(key)
      },
    }
    const store = new Store(defaults())
    store.subscribe(noteItems)
    store.pushMiddleware((update, next, meta) => {
      next(update)
      if (meta.isLoad) loadedTexts.add(lastRead)
    })
    // An early edit has displaced the stored items, whose text must then be kept.
    function onError({ kind }) {
      if (kind !== 'conflict' || !isByField) return
      promised.clear()
      loadedTexts.delete(lastRead)
    }
    const plugins = [
      plugin({ ...options, storage, onError, wait: choose([0, 0, NEVER]) }),
      validate(schema),
      history(),
      ...(random() < 0.3 ? [debounce(NEVER)] : []),
    ]
    while (plugins.length > 0) store.with(plugins.splice(random() * plugins.length, 1)[0])

    return {
      store,
      calls,
      edits: new Map<string, boolean>(),
      hasRead: false,
      async crash() {
        // Calls that were under way may still land, but nothing new starts.
        isAlive = false
        for (const finish of calls) if (random() < 0.5) finish()
        await settle()
        this.edits.clear()
        store.dispose()
      },
    }
  }

  function readable(text: string) {
    let data
    try {
      data = savedIn(memoryStorage(text))
    } catch {}
    return data && data.stamp !== 7 ? data : undefined
  }

  /** The state that a healthy restart would have now. */
  function restart() {
    const storage = memoryStorage(disk.getItem(KEY) ?? undefined)
    return new Store(defaults()).with(persist({ ...options, storage, schema })).getState()
  }

  function checkPromises({ items, notes }: State, moment: string) {
    for (const [item, isThere] of promised) {
      if (items.includes(item) !== isThere || item in notes !== isThere) {
        violations.push(`after ${moment}, ${item} is ${isThere ? 'missing' : 'back'}`)
      }
    }
    if (new Set(items).size < items.length) violations.push(`after ${moment}, an item is doubled`)
  }

  const withItem = (item: string) => (state: State) => ({
    ...state,
    items: [...state.items, item],
    notes: { ...state.notes, [item]: 1 },
  })

  function addItem() {
    const item = `item${names++}`
    app.edits.set(item, true)
    app.store.setState(withItem(item))
  }

  function removeItem() {
    const item = choose(app.store.getState().items)
    if (item === undefined) return
    // From now on the item may be there or not, until a flush has covered its removal.
    promised.delete(item)
    app.edits.set(item, false)
    app.store.setState((state) => ({
      ...state,
      items: state.items.filter((other) => other !== item),
      notes: Object.fromEntries(Object.entries(state.notes).filter(([other]) => other !== item)),
    }))
  }

  function flush() {
    const { edits, store } = app
    const covered = [...edits]
    store.persist.flush().then(
      () => {
        totals.goodFlushes++
        for (const [item, isThere] of covered) {
          if (edits.get(item) === isThere) promised.set(item, isThere)
        }
        checkPromises(restart(), 'a flush')
      },
      () => totals.failedFlushes++,
    )
  }

  function finishCall() {
    app.calls.splice(random() * app.calls.length, 1)[0]?.()
  }

  /** Storage has no locks, so others write only while the app has no call under way. */
  function writeFromAnotherTab() {
    const text = disk.getItem(KEY)
    if (app.calls.length > 0 || (text !== null && !readable(text)?.items)) return
    if (newerTexts.has(text)) return
    const name = `tab${names++}`
    const state = isByField ? { ...restart(), stamp: name } : withItem(name)(restart())
    disk.items.set(KEY, savedText(state, 1))
  }

  function plantText() {
    if (app.calls.length > 0) return
    const item = `planted${names++}`
    const good = savedText({ ...defaults(), items: [item] }, 1)
    const newer = savedText({ items: [item] }, 2)
    newerTexts.add(newer)
    const invalid = savedText({ items: [item], stamp: 7 }, 1)
    disk.items.set(
      KEY,
      choose([good.slice(0, -5), item, invalid, savedText({ list: [item] }), newer]),
    )
    // The damage is not the app's doing, so it ends what was promised before.
    promised.clear()
    app.edits.clear()
  }

  async function crashAndRestart() {
    await app.crash()
    totals.restarts++
    app = start()
  }

  const hydrateFromServer = () => hydrate(app.store, { ...defaults(), stamp: 'server' })
  const weights: [() => unknown, number][] = [
    [finishCall, 14],
    [addItem, 5],
    [removeItem, 2],
    [flush, 3],
    [crashAndRestart, 1],
    [writeFromAnotherTab, 2],
    [hydrateFromServer, 1],
    [plantText, 1],
  ]
  const moves = weights.flatMap(([move, weight]) => Array(weight).fill(move))

  for (let count = 0; count < 80; count++) {
    await choose(moves)()
    await settle()
    if (app.store.persist.status.getState().loaded && !app.hasRead) {
      app.hasRead = true
      checkPromises(app.store.getState(), 'a restart')
    }
  }
  await app.crash()
  totals.kept += keptTexts.size
  expect(violations, `schedule ${seed}`).toEqual([])
}
