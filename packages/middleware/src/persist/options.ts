import { toData, type ReadableStore, type Store } from 'keelstate'
import { isPlainObject } from 'keelstate/plugin'
import { logErrors } from '../shared/log-errors.ts'
import { expectCallback, expectDuration, expectOption } from '../shared/options.ts'
import { expectSchema } from '../shared/schema.ts'
import type { PluginTarget } from '../shared/types.ts'
import { attempt } from '../shared/attempt.ts'
import { logError, PersistError } from './error.ts'
import type { Settings } from './parts.ts'
import { findWebStorage } from './platform.ts'
import type { PersistOptions } from './types.ts'

declare const process: { env: { NODE_ENV?: string } }

type Options = PersistOptions<unknown>
type Plugin = 'persist' | 'persistJson'

/**
 * Refuses bad options, and fills in the others. Production builds keep only the checks without
 * which data would be saved where no load finds it, or be out of the reach of `reset()`.
 */
export function toSettings(options: Options, target: PluginTarget, plugin: Plugin): Settings {
  const store = target as Store<unknown>
  try {
    if (process.env.NODE_ENV !== 'production') {
      checkEach(options, plugin)
      checkStore(store, options, plugin)
    }
  } catch (error) {
    // With no bundler there may be no `process`.
    if (!(error instanceof ReferenceError)) throw error
  }
  const { migrate = [], version = migrate.length, maxAge = 1, pick, storage } = options
  if (!Array.isArray(migrate) || !Number.isInteger(version) || version < 0) {
    throw new TypeError('keelstate: bad migrate or version. Pass an array, and a whole number.')
  }
  if (plugin === 'persist') expectOption(maxAge > 0, 'persist: maxAge', 'seconds above 0')
  if (Object.hasOwn(store, 'persist')) {
    throw new TypeError(
      'keelstate: this store has a persist already, which cannot be added twice. Save all the fields with one `pick`, or give each key a store of its own.',
    )
  }
  const isPerTab = !!storage && (storage.isPerTab ?? storage === findWebStorage('sessionStorage'))
  return { ...options, store, version, pick: pick ?? ((state) => state), hasPick: !!pick, isPerTab }
}

function checkEach(options: Options, plugin: Plugin): void {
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
  const { migrate = [], wait = 0, maxAge = 1 } = options
  const isList =
    Array.isArray(migrate) &&
    migrate.every((step) => step === undefined || typeof step === 'function')
  expectOption(isList, `${plugin}: migrate`, 'an array whose function n takes version n to n + 1')

  const { version = migrate.length } = options
  expectOption(Number.isInteger(version) && version >= 0, `${plugin}: version`, 'a whole number')
  expectDuration(wait, `${plugin}: wait`)
  for (const name of ['schema', 'resolve', 'parse', 'maxAge', 'idFields'] as const) {
    const isKnown = plugin === 'persist' || options[name] === undefined
    expectOption(isKnown, `${plugin}: ${name}`, 'left out, or given to persist instead')
  }
  expectOption(typeof maxAge === 'number' && maxAge > 0, `${plugin}: maxAge`, 'seconds above 0')
  const { idFields = [] } = options
  const areNames =
    Array.isArray(idFields) && idFields.every((name) => name && typeof name === 'string')
  expectOption(areNames, `${plugin}: idFields`, "an array of field names, such as ['id', '_id']")
  for (const name of ['pick', 'merge', 'resolve', 'parse', 'onError'] as const) {
    expectCallback(options[name], `${plugin}: ${name}`)
  }
}

/** Reports a `pick` whose result no load could put back. */
function checkStore(store: Store<unknown>, options: Options, plugin: Plugin): void {
  const { key, pick, merge, schema, onError = logError } = options
  const data = toData(store.getState())
  if (schema) expectSchema(schema, data, 'persist: schema')
  const name = (typeof key === 'string' ? key : key.getState()) ?? ''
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
