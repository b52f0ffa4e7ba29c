import { toData, type Store } from 'keelstate'
import { expectSchema } from '../shared/schema.ts'
import type { DataOf, Disposes, PluginTarget } from '../shared/types.ts'
import { formatCodec } from './codecs/format.ts'
import { expiring, stamp } from './expiry.ts'
import { attach } from './kernel/attach.ts'
import { checkOptions, checkStore } from './options.ts'
import { byEdit } from './policies/by-edit.ts'
import type { PersistControls, PersistOptions } from './types.ts'

/**
 * Loads the state from a storage and saves each change. It keeps Maps, Sets and Dates, and merges
 * what two tabs changed row by row. Stored text that cannot be loaded is kept under another key.
 *
 * @example
 * const store = new Store({ items: [] as string[] }).with(persist({ key: 'cart' }))
 */
export function persist<Target extends PluginTarget, Picked = DataOf<Target>>(
  options: PersistOptions<DataOf<NoInfer<Target>>, Picked>,
): (store: Target) => Disposes & { persist: PersistControls } {
  const checked = checkOptions(options as PersistOptions<unknown>, 'persist')
  const { migrate = [], version = migrate.length, maxAge, schema } = checked
  const storage = maxAge ? expiring(checked.storage, maxAge, version) : checked.storage
  const settings = { ...checked, storage, version }
  const codec = formatCodec(settings)

  return (target) => {
    const store = target as PluginTarget as Store<unknown>
    const data = toData(store.getState())
    if (schema) expectSchema(schema, data, 'persist: schema')
    checkStore(store, data, settings, 'persist')
    return attach(store, settings, codec, byEdit(store, settings, codec, maxAge ? stamp : String))
  }
}
