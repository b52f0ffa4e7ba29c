import type { Accepted, StateOf } from 'keelstate'
import { parseData } from '../shared/schema.ts'
import { share } from '../shared/share.ts'
import type { DataOf, Disposes, PluginTarget } from '../shared/types.ts'
import { formatCodec } from './codecs/format.ts'
import { hasTakenBack, mergeAndCheck, repairJson } from './defaults.ts'
import { attach } from './kernel/attach.ts'
import { merge as mergeEdits } from './merge/merge.ts'
import { Names } from './merge/names.ts'
import { rebase } from './merge/rebase.ts'
import { toSettings } from './options.ts'
import type { Check, Parts, Settings } from './parts.ts'
import type { PersistControls, PersistOptions } from './types.ts'
import { expectSameKind } from './values.ts'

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
  return (store) =>
    attach(toParts(toSettings(options as PersistOptions<unknown>, store, 'persist')))
}

function toParts(settings: Settings): Parts {
  const { store, pick, hasPick, merge, schema, resolve, idFields } = settings

  function toState(data: unknown, blank: unknown, check: Check): unknown {
    if (!merge) return mergeAndCheck(data, blank, pick, check)
    const state = merge(data, blank)
    if (state !== undefined || data === undefined) return check(state)
    throw new TypeError('`merge` must return the whole state.')
  }

  return {
    ...settings,
    codec: formatCodec(settings, merge ? undefined : store.getState()),
    toState({ data, isJson }, blank, check) {
      if (isJson) data = repairJson(data, blank, !!merge)
      if (!merge) expectSameKind(data, blank, !isJson && !hasPick)
      return toState(data, blank, check)
    },
    expectLoadable(data, defaults) {
      if (!merge) expectSameKind(data, defaults, !hasPick)
      if (schema) toState(data, defaults, (state) => parseData(schema, state, defaults))
    },
    applyChange: (versions, isFirstRead) =>
      rebase(versions, { names: new Names(idFields), isFirstRead }).value,
    mergeEdits: (versions, options) =>
      mergeEdits(versions, { ...options, pick, resolve, idFields }),
    applySchema: (state, known) => (schema ? share(state, parseData(schema, state, known)) : state),
    isSignOut: hasTakenBack,
  }
}
