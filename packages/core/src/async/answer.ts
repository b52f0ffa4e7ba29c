import { combine } from '../combine/combine.ts'
import { isEqual } from '../equality.ts'
import { describe } from '../errors.ts'
import { toData } from '../getters/snapshot.ts'
import type { ReadableStore } from '../types.ts'
import type { ReadonlyView } from '../views.ts'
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
  [ERROR]?: unknown
}

type State = ResourceState<unknown>

const IDLE: State = { status: 'idle', value: undefined, latest: undefined, error: undefined }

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
    if (fit === 'other key')
      return { status: 'loading', value: undefined, latest, error: undefined }
    const state = { status, value, latest, error: answer[ERROR] } as State
    return ERROR in answer ? state : withoutReason(state)
  })
}

/** A failure as a browser receives it, and so as a server renders it. */
export function withoutReason(state: State): State {
  if (state.status !== 'failed') return state
  return { ...state, error: new Error(describe('failed on the server')) }
}
