import { toData, type ReadableStore, type Store } from 'keelstate'
import { isPlainObject } from 'keelstate/plugin'
import { logErrors } from '../shared/log-errors.ts'
import { expectCallback, expectDuration, expectOption } from '../shared/options.ts'
import { expectSchema } from '../shared/schema.ts'
import { browserStorage } from './browser-storage.ts'
import { logError, PersistError } from './error.ts'
import type { Settings } from './kernel/parts.ts'
import { attempt } from './attempt.ts'
import type { PersistOptions, PersistStorage } from './types.ts'
import { warnOfWritesAcrossKeys } from './warnings.ts'

declare const process: { env: { NODE_ENV?: string } }

type Options = PersistOptions<unknown>
type Plugin = 'persist' | 'persistJson'

/**
 * Refuses bad options, and fills in `version`. Production builds keep only the checks without
 * which data would be saved where no load finds it, or be out of the reach of `reset()`.
 */
export function checkOptions(
  options: Options,
  store: Store<unknown>,
  plugin: Plugin,
): Options & Settings {
  try {
    if (process.env.NODE_ENV !== 'production') {
      options = checkEach(options, plugin)
      checkStore(store, options, plugin)
    }
  } catch (error) {
    // With no bundler there may be no `process`.
    if (!(error instanceof ReferenceError)) throw error
  }
  const { migrate = [], version = migrate.length } = options
  const isVersioned = Array.isArray(migrate) && Number.isInteger(version) && version >= 0
  if (!isVersioned || Object.hasOwn(store, 'persist'))
    throw new TypeError('keelstate: bad migrate or version, or persist twice.')
  return { ...options, version }
}

function checkEach(options: Options, plugin: Plugin): Options {
  const key = options?.key as Partial<ReadableStore<unknown>> | string | undefined
  const isKey =
    typeof key === 'string'
      ? key !== ''
      : typeof key?.getState === 'function' && typeof key.subscribe === 'function'
  expectOption(
    isKey,
    `${plugin}: key`,
    `a name, as in ${plugin}({ key: 'cart' }), or a store of one`,
  )
  const { storage = browserStorage('local'), migrate = [], wait = 0, maxAge = 1 } = options
  const isList =
    Array.isArray(migrate) &&
    migrate.every((step) => step === undefined || typeof step === 'function')
  expectOption(isList, `${plugin}: migrate`, 'an array whose function n takes version n to n + 1')

  const { version = migrate.length } = options
  expectOption(Number.isInteger(version) && version >= 0, `${plugin}: version`, 'a whole number')
  expectDuration(wait, `${plugin}: wait`)
  for (const name of ['schema', 'resolve', 'parse', 'maxAge'] as const) {
    const isKnown = plugin === 'persist' || options[name] === undefined
    expectOption(isKnown, `${plugin}: ${name}`, 'left out, or given to persist instead')
  }
  expectOption(typeof maxAge === 'number' && maxAge > 0, `${plugin}: maxAge`, 'seconds above 0')
  for (const name of ['pick', 'merge', 'resolve', 'parse', 'onError'] as const) {
    expectCallback(options[name], `${plugin}: ${name}`)
  }
  return { ...options, key: checkKey(options.key, plugin), storage: checkStorage(storage) }
}

function checkKey(key: Options['key'], plugin: Plugin): Options['key'] {
  if (typeof key === 'string') return key
  return {
    getState() {
      const name = key.getState()
      expectOption(!name || typeof name === 'string', `${plugin}: the key`, 'a string, or null')
      return name
    },
    subscribe: (listener) => key.subscribe(listener),
  }
}

/** A broken storage is no error until it is used. */
function checkStorage(storage: PersistStorage): PersistStorage {
  function having(method: keyof PersistStorage): PersistStorage {
    if (typeof storage?.[method] === 'function') return storage
    throw new TypeError(`The storage has no ${method} method.`)
  }
  return {
    getItem: (key) => having('getItem').getItem(key),
    setItem: (key, text) => having('setItem').setItem(key, text),
    removeItem: (key) => having('removeItem').removeItem(key),
  }
}

/** Refuses a second plugin, and reports a `pick` whose result no load could put back. */
function checkStore(store: Store<unknown>, options: Options, plugin: Plugin): void {
  const { key, pick, merge, schema, onError = logError } = options
  const data = toData(store.getState())
  if (schema) expectSchema(schema, data, 'persist: schema')
  const name = (typeof key === 'string' ? key : key.getState()) ?? ''
  if (Object.hasOwn(store, 'persist')) {
    throw new TypeError(
      `keelstate: ${plugin} "${name}" cannot be added, because this store has a persist already. Save all the fields with one \`pick\`, or give each key a store of its own.`,
    )
  }
  if (typeof key !== 'string') warnOfWritesAcrossKeys(store, key, pick)
  if (!pick || merge || !isPlainObject(data)) return
  if (attempt(() => fits(pick(data), data, plugin === 'persist')) !== false) return
  const cause = new TypeError(
    '`pick` must keep each field where the state has it, as in (state) => ({ settings: state.settings }), or come with a `merge` that puts the data back.',
  )
  logErrors(() => onError(new PersistError('unserializable', name, cause)))
}

function fits(picked: unknown, data: Record<PropertyKey, unknown>, isDeep: boolean): boolean {
  if (picked === data) return true
  if (!isPlainObject(picked) || Object.values(data).includes(picked)) return false
  return Object.entries(picked).every(([key, value]) => {
    // The field may be an optional one that has no value yet.
    if (!(key in data)) return value === undefined || value === null
    const field = data[key]
    if (isDeep || !isPlainObject(field) || !isPlainObject(value)) return true
    return Object.keys(field).every((inner) => inner in value)
  })
}
