import type { MergeOptions } from '../parts.ts'
import type { Versions } from '../types.ts'
import { findCounters, idsBetween } from './counters.ts'
import type { Names } from './names.ts'
import { mapVersions } from './rebase.ts'
import { DISPUTES, FAULTS, follows, isAddedByBoth, isAlike, type Facts } from './rules.ts'
import { hasRecord, holdersOf, survey, traceOf, type Id, type Trace } from './survey.ts'

export interface Review {
  hasDisputes: boolean
  /** Both writers have given out one id, though its records may have been deleted since. */
  hasSharedIds: boolean
  /** The ids that a merged state has in a way that breaks a rule. */
  findBroken: (merged: unknown) => Set<Id>
}

/** Applies the rules to each id on which the writers differ. The states are the saved parts. */
export function review(states: Versions<unknown>, options: MergeOptions, names: Names): Review {
  const { isFirstRead, mayHaveStaleIds } = options
  const surveys = mapVersions(states, (state) => survey(state, names))
  const defaults = survey(mayHaveStaleIds && options.defaults, names)
  const counters = findCounters(surveys, mayHaveStaleIds)
  const traces = [surveys.base, surveys.mine, surveys.theirs].flatMap((each) => [...each.traces])
  const patternOf = (trace: Trace): number => names.of(holdersOf(trace).map(String).sort().join())
  const patterns = new Set(traces.map(([, trace]) => patternOf(trace)))
  const otherPlaces = new Set(
    traces.flatMap(([, trace]) => (hasRecord(trace) ? [] : [...trace.keys()])),
  )
  const facts: Facts = {
    same: names.same,
    isDrawnByBoth: idsBetween(
      counters,
      ({ base }) => base,
      ({ mine, theirs }) => Math.min(mine, theirs),
    ),
    // A record that the defaults have is the same one in every tab.
    isStale: (id) => mayHaveStaleIds && !hasRecord(traceOf(defaults, id)),
    hasPrecedent: (trace) => holdersOf(trace).length > 0 && patterns.has(patternOf(trace)),
    namesOtherThings: (place) => otherPlaces.has(place),
  }

  // A key that is neither a record's nor an item anywhere is the mere name of a field.
  const subjects = traces.filter(
    ([, trace]) => hasRecord(trace) || [...trace.values()].includes('item'),
  )
  const all = [...new Map(subjects).keys()]
    .map((id) => ({ id, ...mapVersions(surveys, (each) => traceOf(each, id)) }))
    .filter(({ mine, theirs }) => !isAlike(mine, theirs, facts))
  // Edits that had not seen the stored data can have met it only in a default or a counter.
  const stories =
    isFirstRead && counters.length === 0 ? all.filter(({ base }) => base.size > 0) : all
  const disputed = new Set(stories.filter((story) => DISPUTES.some((rule) => rule(story, facts))))

  function findBroken(state: unknown): Set<Id> {
    const merged = survey(state, names)
    const willBeDrawn = idsBetween(
      counters,
      ({ place }) => merged.numbers.get(place) ?? Infinity,
      ({ base, mine, theirs }) => Math.max(base, mine, theirs),
    )
    const broken = stories.filter((story) => {
      const trace = traceOf(merged, story.id)
      if (disputed.has(story) && !follows(trace, story.mine, facts)) return true
      return FAULTS.some((rule) => rule(story, trace, { ...facts, willBeDrawn }))
    })
    return new Set(broken.map(({ id }) => id))
  }

  const hasSharedIds =
    counters.some(({ base, mine }) => mine !== base) ||
    all.some((story) => isAddedByBoth(story, facts))
  return { hasDisputes: disputed.size > 0, hasSharedIds, findBroken }
}
