import type { Accepted, StateOf, Store } from 'keelstate'
import type { DataOf, Disposes, PluginTarget } from '../shared/types.ts'
import { formatCodec } from './codecs/format.ts'
import { expiring } from './expiry.ts'
import { attach } from './kernel/attach.ts'
import { checkOptions } from './options.ts'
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
  options: PersistOptions<DataOf<NoInfer<Target>>, Picked, Accepted<StateOf<NoInfer<Target>>>>,
): (store: Target) => Disposes & { persist: PersistControls } {
  return (target) => {
    const store = target as PluginTarget as Store<unknown>
    const settings = checkOptions(options as PersistOptions<unknown>, store, 'persist')
    const { version, maxAge } = settings
    if (maxAge !== undefined) settings.openEntry = expiring(maxAge, version)
    const codec = formatCodec(settings, settings.merge ? undefined : store.getState())
    return attach(store, settings, codec, byEdit(store, settings, codec))
  }
}
