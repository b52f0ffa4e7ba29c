import type { Accepted, StateOf, Store } from 'keelstate'
import type { DataOf, Disposes, PluginTarget } from '../shared/types.ts'
import { jsonCodec } from './codecs/json.ts'
import { attach } from './kernel/attach.ts'
import { checkOptions } from './options.ts'
import { byField } from './policies/by-field.ts'
import type { PersistControls, PersistJsonOptions } from './types.ts'

/**
 * The small form of `persist`, for state that is plain JSON. It writes zustand's format, and where
 * two tabs changed one top-level field, the later write wins.
 *
 * @example
 * const settings = new Store({ theme: 'light' }).with(persistJson({ key: 'settings' }))
 */
export function persistJson<Target extends PluginTarget, Picked = DataOf<Target>>(
  options: PersistJsonOptions<DataOf<NoInfer<Target>>, Picked, Accepted<StateOf<NoInfer<Target>>>>,
): (store: Target) => Disposes & { persist: PersistControls } {
  return (target) => {
    const store = target as PluginTarget as Store<unknown>
    const settings = checkOptions(options as PersistJsonOptions<unknown>, store, 'persistJson')
    const codec = jsonCodec(settings.version, settings.merge ? undefined : store.getState())
    return attach(store, settings, codec, byField(store, settings, codec))
  }
}
