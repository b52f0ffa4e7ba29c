import { combine } from '../combine/combine.ts'
import { attempt, describe } from '../errors.ts'
import { toData } from '../getters/snapshot.ts'
import type { ReadonlyView } from '../store/readonly-view.ts'
import type { ReadableStore } from '../types.ts'
import { isEqual } from '../utils/equality.ts'
import type { ResourceState } from './types.ts'

/** `serialize` leaves out symbol keys, so what a server's loader threw never reaches a page. */
export const ERROR: unique symbol = /* @__PURE__ */ Symbol()

/** All that a resource remembers, and what `perRequest` sends of it. */
export interface Answer {
  /** The key that the fields below belong to. Without one, there is only `latest`. */
  key?: unknown
  status?: 'loading' | 'ready' | 'failed'
  value?: unknown
  latest?: unknown
  /** The key is no longer followed, so a sign-out may have been missed. */
  isAbandoned?: boolean
  [ERROR]?: unknown
}

type State = ResourceState<unknown>

const IDLE: State = { status: 'idle', value: undefined, latest: undefined, error: undefined }
const LOADING = { status: 'loading', value: undefined, error: undefined } as const

export function isBlank(answer: Answer): boolean {
  return !('key' in answer || 'latest' in answer)
}

export function isMissing(key: unknown): key is null | undefined {
  return key === null || key === undefined
}

/** Each state has getters of its own, which would make equal keys differ. */
export function isSameKey(first: unknown, second: unknown): boolean {
  return isEqual(toData(first), toData(second))
}

/** A key that cannot be computed loads nothing. Whoever reads the resource gets its error. */
export function readKey(keys: ReadableStore<unknown>): unknown {
  return attempt(() => keys.getState(), [])
}

/** What still holds of an answer, now that the key is known to be `key`. */
export function carryOver(answer: Answer, key: unknown): Answer {
  if (isBlank(answer)) return answer
  if (isMissing(key)) return {}
  const { isAbandoned, ...rest } = answer
  if (isSameKey(key, answer.key)) return isAbandoned ? rest : answer
  if (isAbandoned) return {}
  return 'key' in answer ? { latest: answer.latest } : answer
}

/** The state is computed, so no view can see one key's answer beside another key. */
export function deriveState(
  keys: ReadableStore<unknown>,
  answers: ReadableStore<Answer>,
): ReadonlyView<State> {
  // A step of its own, so that a key which is replaced by an equal one makes no new state.
  const fit = combine([keys, answers], (key, answer) =>
    isMissing(key) ? 'no key' : isSameKey(key, answer.key) ? 'this key' : 'other key',
  )
  return combine([fit, answers], (fit, answer): State => {
    if (fit === 'no key') return IDLE
    const { status, value, latest } = answer
    if (fit === 'other key') return { ...LOADING, latest: answer.isAbandoned ? undefined : latest }
    const state = { status, value, latest, error: answer[ERROR] } as State
    return ERROR in answer ? state : withoutReason(state)
  })
}

/** A failure as a browser receives it, and so as a server renders it. */
export function withoutReason(state: State): State {
  if (state.status !== 'failed') return state
  return { ...state, error: new Error(describe('failed on the server')) }
}
