import type { Merged, MergeOptions, Settings } from '../parts.ts'
import type { Versions } from '../types.ts'
import { takeFields } from './fields.ts'
import { bothChanged } from './losses.ts'
import { Names } from './names.ts'
import { mapVersions, rebase, type Context, type Rebased } from './rebase.ts'
import { review } from './review.ts'
import { survey } from './survey.ts'

/** The merge of `persist`: puts this tab's edits on top of another writer's state. */
export function merge(
  versions: Versions<unknown>,
  options: MergeOptions & Pick<Settings, 'idFields' | 'pick' | 'resolve'>,
): Merged {
  const { base, mine, theirs } = versions
  const { steps, isFirstRead, pick, resolve, check } = options
  const names = new Names(options.idFields)
  if (names.same(base, theirs)) return { state: mine, steps }

  const { hasDisputes, hasSharedIds, findBroken } = review(
    mapVersions(versions, pick),
    { ...options, defaults: pick(options.defaults) },
    names,
  )
  function accept(state: unknown): unknown {
    if (findBroken(pick(state)).size > 0) throw bothChanged()
    return check(state)
  }

  /** The later write wins in the fields that both changed, then in all that name a broken id. */
  function laterWriteWins(): unknown {
    const byField = rebase(versions, { names, isFirstRead: false, keepsListsWhole: true }).value
    const byTopField = takeFields(mine, theirs, (field) => names.same(field(base), field(mine)))
    const broken = findBroken(pick(byTopField))
    const namesBrokenId = (part: unknown): boolean =>
      [...survey(part, names).traces.keys()].some((id) => broken.has(id))
    const byRecord = takeFields(byTopField, mine, (field, key = '') =>
      [mine, theirs].some((state) => namesBrokenId({ [key]: field(state) })),
    )
    for (const state of [byField, byTopField, byRecord]) {
      try {
        return accept(state)
      } catch {}
    }
    return mine
  }

  try {
    const mayReuseIds = hasSharedIds || hasDisputes
    if (resolve) return { state: check(expectState(resolve(versions))), mayReuseIds }
    const edits = [base, ...steps, mine]
    const { value: states, isLossy } = replay(edits, theirs, { names, isFirstRead })
    const state = accept(states.pop())
    if (isLossy || hasDisputes) return { state, conflict: bothChanged(), mayReuseIds }
    return { state, steps: states, mayReuseIds }
  } catch (error) {
    const conflict = error ?? bothChanged()
    return { state: laterWriteWins(), conflict, mayReuseIds: true }
  }
}

/** Edits stay apart: one that adds an item and one that removes it are not the same as none. */
function replay(states: unknown[], theirs: unknown, context: Context): Rebased<unknown[]> {
  let isLossy = false
  const value = states.slice(1).map((mine, index) => {
    const step = rebase({ base: states[index], mine, theirs }, context)
    isLossy ||= step.isLossy
    return (theirs = step.value)
  })
  return { value, isLossy }
}

function expectState(resolved: unknown): unknown {
  if (resolved !== undefined && !(resolved instanceof Promise)) return resolved
  throw new TypeError('`resolve` must return the whole state, at once.')
}
