// Builds the state again when a lower layer changes. Nothing here commits.
import { toData, type WriteMeta } from 'keelstate'
import { admit, isEqual } from 'keelstate/plugin'
import { attempt } from '../../shared/attempt.ts'
import { contains } from '../codecs/foreign.ts'
import { takeFields } from '../merge/fields.ts'
import type { Check, Decoded, Merged, Parts, Stored } from '../parts.ts'
import { blankOf, primitiveEdits, restore, type Snapshot } from './saved-part.ts'

/** The state as three layers: the defaults, the stored data, and the unsaved edits. */
export interface Layers {
  /** The state that the plugin was added to, or the server's data. */
  defaults: Snapshot
  /** What was last loaded or saved. */
  stored?: Stored | undefined
  /** The state before the unsaved edits, and then after each of them. */
  states: unknown[]
}

export function latestOf({ states }: Layers): unknown {
  return states[states.length - 1]
}

/** Puts stored data under the edits, or throws to refuse it. */
export function withStored(
  parts: Parts,
  layers: Layers,
  stored: Stored,
  meta: WriteMeta,
  hasReusedIds: boolean,
): Omit<Merged, 'state'> & { layers: Layers; isWhole: boolean } {
  const [base, ...steps] = layers.states
  const defaults = restore(parts, layers.defaults)
  const isFirstRead = meta.origin === 'hydrate'
  const blank = blankOf(parts, base, defaults)
  const loaded = parts.toState(stored, blank, checker(parts, blank, meta))
  const isWhole = !stored.isPartial && (!stored.isJson || contains(parts.pick(loaded), stored.data))

  // Only what the other writer changed is taken over. The rest keeps its identity, and what `pick`
  // has filtered out of it. That `merge` refuses the old data is no fault of the new.
  const isNews = layers.stored ? layers.stored.text !== stored.text : !isFirstRead
  const news = isNews && attempt(() => ({ base: readBack(parts, layers), mine: loaded }))
  const theirs = news
    ? parts.applyChange({ ...news, theirs: base }, false)
    : takeFields(
        loaded,
        base,
        (field) => field(base) !== undefined && isEqual(field(base), field(loaded)),
      )
  if (steps.length === 0) return { layers: { ...layers, stored, states: [theirs] }, isWhole }

  const mine = steps.pop()
  const hasMissedConflict = !isFirstRead && stored.conflicts !== layers.stored?.conflicts
  const mayHaveStaleIds = hasReusedIds || hasMissedConflict
  const options = {
    steps,
    isFirstRead,
    mayHaveStaleIds,
    defaults,
    check: checker(parts, mine, meta),
  }
  const merged = parts.mergeEdits({ base, mine, theirs }, options)
  const states = [theirs, ...(merged.steps ?? []), merged.state]
  return { ...merged, layers: { ...layers, stored, states }, isWhole }
}

/** Puts `defaults` in the place of the stored data, under the edits that hold none of that. */
export function withoutStored(parts: Parts, layers: Layers, defaults: Snapshot): Layers {
  const [base] = layers.states
  const blank = blankOf(parts, base, restore(parts, defaults))
  if (layers.states.length === 1) return { defaults, states: [blank] }
  return { defaults, states: [blank, primitiveEdits(base, latestOf(layers), blank)] }
}

/** Puts other defaults under the stored data and the edits. */
export function withDefaults(parts: Parts, { stored, states }: Layers, defaults: Snapshot): Layers {
  const replayed = [stored ? toStateAnyway(parts, stored, defaults.state) : defaults.state]
  for (const [index, mine] of states.slice(1).entries()) {
    replayed.push(parts.applyChange({ base: states[index], mine, theirs: replayed[index] }, true))
  }
  return { defaults, stored, states: replayed }
}

/** The state before the edits, as the stored text has it. A change in place cannot reach that. */
export function readBack(parts: Parts, { stored, states: [base], defaults }: Layers): unknown {
  const blank = blankOf(parts, base, restore(parts, defaults))
  if (!stored) return toStateAnyway(parts, { data: parts.pick(base) }, blank)
  const isMigrated = stored.version < parts.version
  return toStateAnyway(parts, isMigrated ? stored : parts.codec.decode(stored.text), blank)
}

/** What is wrong with `known` already, such as a form field being typed, is not held against it. */
function checker({ store, applySchema }: Parts, known: unknown, meta: WriteMeta): Check {
  return (state) => toData(admit(store, applySchema ? applySchema(state, known) : state, meta))
}

/** For data that is in use already, so that an objection is no reason to drop it. */
function toStateAnyway(parts: Parts, stored: Partial<Decoded>, blank: unknown): unknown {
  try {
    return parts.toState(stored, blank, checker(parts, blank, { origin: 'sync', isLoad: true }))
  } catch {
    return parts.toState(stored, blank, (state) => state)
  }
}
