import { PersistError } from './error.ts'
import type { Decoded } from './format.ts'
import type { Steps } from './queue.ts'
import type { Settings } from './settings.ts'

/** Takes stored data through every step between its version and the present one. */
export function* migrateData({ data, version }: Decoded, settings: Settings): Steps<unknown> {
  for (let from = version; from < settings.version; from++) {
    const step = settings.migrate[from] as ((old: unknown) => unknown) | undefined
    try {
      if (!step) throw new Error(`Add migrate[${from}], to take version ${from} to ${from + 1}.`)
      data = yield step(data)
      if (data === undefined) throw new Error(`migrate[${from}] must return the new data.`)
    } catch (error) {
      throw new PersistError('migration', settings.key, error)
    }
  }
  return data
}
