import { expectCallback, expectDuration, expectOption } from '../shared/options.ts'
import { browserStorage } from './browser-storage.ts'
import type { PersistOptions } from './types.ts'

type Defaulted = 'storage' | 'version' | 'migrate' | 'wait'

export type Settings = PersistOptions<unknown> & Required<Pick<PersistOptions<unknown>, Defaulted>>

/** Checks the options and fills in the defaults. A broken storage is no error until it is used. */
export function toSettings(options: PersistOptions<unknown>): Settings {
  const isNamed = typeof options?.key === 'string' && options.key !== ''
  expectOption(isNamed, 'persist: key', "a name, as in persist({ key: 'cart' })")

  const { storage = browserStorage('local'), migrate = [], wait = 0 } = options
  const isList =
    Array.isArray(migrate) &&
    migrate.every((step) => step === undefined || typeof step === 'function')
  expectOption(isList, 'persist: migrate', 'an array whose function n takes version n to n + 1')

  const { version = migrate.length } = options
  expectOption(Number.isInteger(version) && version >= 0, 'persist: version', 'a whole number')
  expectDuration(wait, 'persist: wait')
  for (const name of ['pick', 'merge', 'onError'] as const) {
    expectCallback(options[name], `persist: ${name}`)
  }
  return { ...options, storage, migrate, version, wait }
}
