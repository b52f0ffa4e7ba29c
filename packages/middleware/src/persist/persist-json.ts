import type { Accepted, StateOf } from 'keelstate'
import { isPlainObject } from 'keelstate/plugin'
import type { DataOf, Disposes, PluginTarget } from '../shared/types.ts'
import { jsonCodec } from './codecs/json.ts'
import { attach } from './kernel/attach.ts'
import { applyFields, mergeFields } from './merge/fields.ts'
import { toSettings } from './options.ts'
import type { Parts, Settings } from './parts.ts'
import type { PersistControls, PersistJsonOptions, PersistOptions } from './types.ts'
import { expectSameKind } from './values.ts'

/**
 * The small form of `persist`, for state that is plain JSON. It writes zustand's format. Where two
 * tabs changed one top-level field, the later write wins, and what that drops is a `conflict`.
 *
 * @example
 * const settings = new Store({ theme: 'light' }).with(persistJson({ key: 'settings' }))
 */
export function persistJson<Target extends PluginTarget, Picked = DataOf<Target>>(
  options: PersistJsonOptions<DataOf<NoInfer<Target>>, Picked, Accepted<StateOf<NoInfer<Target>>>>,
): (store: Target) => Disposes & { persist: PersistControls } {
  return (store) =>
    attach(toParts(toSettings(options as PersistOptions<unknown>, store, 'persistJson')))
}

function toParts(settings: Settings): Parts {
  const { store, version, hasPick, merge = fillIn } = settings

  function fillIn(data: unknown, defaults: unknown): unknown {
    // A whole state may be `null`. A picked `null` would take the other fields with it.
    expectSameKind(data, defaults, !hasPick)
    return isPlainObject(data) && isPlainObject(defaults) ? { ...defaults, ...data } : data
  }

  return {
    ...settings,
    codec: jsonCodec(version, settings.merge ? undefined : store.getState()),
    toState: ({ data }, blank, check) => check(merge(data, blank)),
    expectLoadable: merge,
    applyChange: applyFields,
    mergeEdits: mergeFields,
  }
}
