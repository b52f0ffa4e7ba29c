import { toData, type Store } from 'keelstate'
import type { DataOf, Disposes, PluginTarget } from '../shared/types.ts'
import { jsonCodec } from './codecs/json.ts'
import { attach } from './kernel/attach.ts'
import { checkOptions, checkStore } from './options.ts'
import { byField } from './policies/by-field.ts'
import type { PersistControls, PersistJsonOptions } from './types.ts'

declare const process: { env: { NODE_ENV?: string } }

/**
 * The small form of `persist`, for state that is plain JSON. It writes zustand's format, and where
 * two tabs changed one top-level field, the later write wins.
 *
 * @example
 * const settings = new Store({ theme: 'light' }).with(persistJson({ key: 'settings' }))
 */
export function persistJson<Target extends PluginTarget, Picked = DataOf<Target>>(
  options: PersistJsonOptions<DataOf<NoInfer<Target>>, Picked>,
): (store: Target) => Disposes & { persist: PersistControls } {
  return (target) => {
    const store = target as PluginTarget as Store<unknown>
    let settings = options as PersistJsonOptions<unknown>
    try {
      if (process.env.NODE_ENV !== 'production') {
        settings = checkOptions(settings, 'persistJson')
        checkStore(store, toData(store.getState()), settings, 'persistJson')
      }
    } catch (error) {
      // With no bundler there may be no `process`.
      if (error instanceof TypeError) throw error
    }
    const codec = jsonCodec(settings.version ?? settings.migrate?.length ?? 0, store.getState())
    return attach(store, settings, codec, byField(store, settings, codec))
  }
}
