import { toData, type Store, type WriteMeta } from 'keelstate'
import { admit } from 'keelstate/plugin'
import { parseData } from '../../shared/schema.ts'
import { attempt } from '../attempt.ts'
import { describe } from '../causes.ts'
import { contains, type Loaded } from '../codecs/foreign.ts'
import type { Counted } from '../codecs/format.ts'
import type { Codec, Stored } from '../kernel/parts.ts'
import type { PersistOptions } from '../types.ts'
import { primitiveEdits, reconcile, replay } from './conflicts.ts'
import { expectSameKind, fillIn, mergeAndCheck, repairJson, resetPicked } from './defaults.ts'
import { withoutSavedFields } from './fields.ts'
import { createNames } from './names.ts'
import { rebase, type Merge } from './rebase.ts'
import { share } from './share.ts'

/** The state as three layers: the defaults, the stored data, and the unsaved edits. */
export interface Layers {
  /** The state that `persist` was added to, or the server's data. */
  defaults: unknown
  /** What was last loaded or saved. It has no text if that is of an older version. */
  stored?: (Omit<Counted, 'version'> & { text: string | undefined }) | undefined
  /** The state before the unsaved edits, and then after each of them. */
  states: unknown[]
}

export function latestOf({ states }: Layers): unknown {
  return states[states.length - 1]
}

/** Builds the state again when a lower layer changes. It commits nothing. */
export interface Builder {
  /** Puts stored data under the edits, or throws to refuse it. */
  load: (
    layers: Layers,
    stored: Stored & Counted,
    meta: WriteMeta,
    isContested: boolean,
  ) => { layers: Layers; isWhole: boolean; conflict: unknown; hasRedrawn: boolean | undefined }
  /** Puts `defaults` in the place of the stored data, under the edits that hold none of that. */
  unload: (layers: Layers, defaults: unknown) => Layers
  /** Puts other defaults under the stored data and the edits. */
  withDefaults: (layers: Layers, defaults: unknown) => Layers
  /** The text of a state's saved part, or nothing if it cannot be saved. */
  encode: (state: unknown) => string | undefined
  /**
   * A write such as `new Set(state.ids.add(id))` changes the old state too. Its text knows better.
   */
  restore: (state: unknown, text: string | undefined) => unknown
  /** The state before the edits, as the stored text has it. A change in place cannot reach that. */
  readBack: (layers: Layers) => unknown
  /** Throws if a load would refuse this picked data. */
  expectLoadable: (data: unknown, defaults: unknown) => void
}

export function createBuilder(
  store: Store<unknown>,
  options: PersistOptions<unknown> & { version: number },
  codec: Codec,
): Builder {
  const { pick = (data) => data, merge, schema, resolve, version } = options
  const encode: Builder['encode'] = (state) => attempt(() => codec.encode(pick(state)))
  const blankOf = ({ states: [base], defaults }: Layers): unknown =>
    resetPicked(base, pick(base), defaults)

  /**
   * What is wrong with `known` already, such as a form field being typed, is not held against it.
   */
  function checkSchema(state: unknown, known: unknown): unknown {
    return schema ? parseData(schema, state, known) : state
  }

  function check(state: unknown, known: unknown, meta: WriteMeta): unknown {
    return toData(admit(store, checkSchema(state, known), meta))
  }

  function toState(data: unknown, blank: unknown, accept: (state: unknown) => unknown): unknown {
    if (!merge) return mergeAndCheck(data, blank, () => unsavedFields(blank), accept)
    const state = merge(data, blank)
    if (state !== undefined || data === undefined) return accept(state)
    throw new TypeError(describe('bad merge'))
  }

  function unsavedFields(state: unknown): object {
    const picked = Object(pick(state)) as object
    return Object.fromEntries(Object.entries(state as object).filter(([key]) => !(key in picked)))
  }

  /** For data that is in use already, so that an objection is no reason to drop it. */
  function toStateAnyway(data: unknown, blank: unknown): unknown {
    try {
      return toState(data, blank, (state) => check(state, blank, { origin: 'sync', isLoad: true }))
    } catch {
      return (merge ?? fillIn)(data, blank)
    }
  }

  function dataOf({ data, isJson }: Loaded, defaults: unknown): unknown {
    return isJson ? repairJson(data, defaults, !!merge) : data
  }

  function readBack(layers: Layers): unknown {
    const { data, text } = layers.stored!
    const fresh = text === undefined ? data : dataOf(codec.decode(text), layers.defaults)
    return toStateAnyway(fresh, blankOf(layers))
  }

  function withSavedPart(state: unknown, defaults: unknown, text?: string): unknown {
    const data = text === undefined ? pick(defaults) : codec.decode(text).data
    // Picked data of a shape of its own cannot stand in for the defaults. `merge` puts it in.
    const blank = resetPicked(state, pick(state), text === undefined || merge ? defaults : data)
    return merge ? merge(data, blank) : blank
  }

  /** Where `pick` moves data about, each top-level field that has a part in it goes whole. */
  function withoutSavedPart(state: unknown, defaults: unknown): unknown {
    const blank = attempt(() => withSavedPart(state, defaults))
    return blank !== undefined && encode(blank) === encode(defaults)
      ? blank
      : withoutSavedFields(state, defaults, pick)
  }

  return {
    encode,
    readBack,

    restore(state, text) {
      if (text === undefined || encode(state) === text) return state
      return attempt(() => withSavedPart(state, state, text)) ?? state
    },

    load(layers, stored, meta, isContested) {
      const { defaults, states } = layers
      const names = createNames()
      const data = dataOf(stored, defaults)
      if (!merge) expectSameKind(data, defaults, !stored.isJson && !options.pick)
      const blank = blankOf(layers)
      let theirs = toState(data, blank, (state) => check(state, blank, meta))
      const isWhole = !stored.isPartial && (!stored.isJson || contains(pick(theirs), data))

      // Memory can hold more than was saved (`pick` may filter a list), so only what the other
      // writer changed is taken over. That `merge` refuses the old data is no fault of the new.
      const isNews = layers.stored ? layers.stored.text !== stored.text : meta.origin === 'sync'
      const known =
        isNews &&
        attempt(() => [layers.stored ? readBack(layers) : toStateAnyway(pick(states[0]), blank)])
      if (known) theirs = rebase(known[0], theirs, states[0], { names })
      theirs = share(states[0], theirs, names)

      const mine = latestOf(layers)
      const isLate = meta.origin === 'hydrate'
      const followsConflict =
        !isLate && (isContested || stored.conflicts !== layers.stored?.conflicts)
      const findings: Merge = { names, isLate, followsConflict, counters: [] }
      const { states: merged, conflict } =
        states.length === 1
          ? { states: [theirs], conflict: undefined }
          : reconcile(states, theirs, findings, {
              check: (state) => check(share(mine, state, names), mine, meta),
              resolve,
              pick,
              defaults,
            })
      const loaded = { ...stored, data, text: stored.version < version ? undefined : stored.text }
      return {
        layers: { defaults, stored: loaded, states: merged },
        isWhole,
        conflict,
        hasRedrawn: findings.hasRedrawn,
      }
    },

    unload(layers, defaults) {
      const [base] = layers.states
      const blank = withoutSavedPart(base, defaults)
      if (layers.states.length === 1) return { defaults, states: [blank] }
      return { defaults, states: [blank, primitiveEdits(base, latestOf(layers), blank)] }
    },

    withDefaults({ stored, states }, defaults) {
      const base = stored ? toStateAnyway(stored.data, defaults) : defaults
      return {
        defaults,
        stored,
        states: replay(states, base, { names: createNames(), isLate: true }),
      }
    },

    expectLoadable(data, defaults) {
      if (!merge) expectSameKind(data, defaults, !options.pick)
      if (schema) toState(data, defaults, (state) => checkSchema(state, defaults))
    },
  }
}
