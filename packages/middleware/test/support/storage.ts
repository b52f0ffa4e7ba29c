import { Store } from 'keelstate'
import { persist, persistJson } from 'keelstate/middleware'

export const KEY = 'app'

/** Lets every promise that can settle do so. It is not a timer, so fake timers do not stop it. */
export async function settle() {
  for (let turn = 0; turn < 30; turn++) await Promise.resolve()
}

export function memoryStorage(text?: string) {
  const items = new Map<string, string>(text === undefined ? [] : [[KEY, text]])
  const writes: string[] = []
  return {
    items,
    /** The key of each `setItem` so far. */
    writes,
    getItem: (key: string) => items.get(key) ?? null,
    setItem(key: string, value: string) {
      writes.push(key)
      items.set(key, value)
    },
    removeItem: (key: string) => void items.delete(key),
  }
}

/** An async storage whose calls wait until the test lets them finish. */
export function slowStorage(text?: string) {
  const disk = memoryStorage(text)
  const pending: { method: string; finish: () => void; fail: (error: Error) => void }[] = []
  const defer = <Result>(method: string, work: () => Result) =>
    new Promise<Result>((resolve, fail) => {
      pending.push({ method, finish: () => resolve(work()), fail })
    })
  async function step(error?: Error) {
    const call = pending.shift()!
    if (error) call.fail(error)
    else call.finish()
    await settle()
  }
  return {
    disk,
    pending,
    step,
    async drain() {
      await settle()
      while (pending.length > 0) await step()
    },
    getItem: (key: string) => defer('getItem', () => disk.getItem(key)),
    setItem: (key: string, value: string) => defer('setItem', () => disk.setItem(key, value)),
    removeItem: (key: string) => defer('removeItem', () => disk.removeItem(key)),
  }
}

/** The text that a store saves for `data`. */
export function textOf(data: unknown, version = 0) {
  const storage = memoryStorage()
  new Store<unknown>(Symbol('unset'))
    .with(persist({ key: KEY, storage, version }))
    .setState(() => data)
  return storage.items.get(KEY)!
}

/** The data that a restart would find in `storage`, with no defaults and no migration. */
export function savedIn(storage: { getItem(key: string): string | null }, key = KEY) {
  const text = storage.getItem(key)
  if (text === null) return undefined
  const { version } = JSON.parse(text)
  return new Store<unknown>(undefined)
    .with(persist({ key: KEY, storage: memoryStorage(text), version }))
    .getState()
}

/** For `describe.each`: what the two plugins have in common is tested on both. */
export const plugins = [
  ['persist', persist],
  ['persistJson', persistJson],
] as const

/** Everything that a storage holds, under any key. */
export function allText(storage: { items: Map<string, string> }) {
  return [...storage.items.values()].join('\n')
}
