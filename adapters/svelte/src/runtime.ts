// @ts-expect-error -- the runtime that compiled components import has no types
import * as client from 'svelte/internal/client'

/** A `$state` or a `$derived`. */
export interface Signal<Value> {
  v: Value
  /** What a derived read when it last ran, in that order. */
  deps?: Signal<unknown>[] | null
}

/**
 * What Svelte compiles runes to. The package ships no file that needs Svelte's compiler, so that it
 * loads on a server with no bundler, and there is no other way to a rune from such code.
 */
interface Runtime {
  state: <Value>(initial: Value) => Signal<Value>
  derived: <Value>(compute: () => Value) => Signal<Value>
  get: <Value>(signal: Signal<Value>) => Value
  set: <Value>(signal: Signal<Value>, value: Value) => void
  effect: (work: () => void) => void
  render_effect: (work: () => void) => void
  effect_root: (work: () => void) => () => void
  effect_tracking: () => boolean
}

export const state: Runtime['state'] = client.state
export const derived: Runtime['derived'] = client.derived
export const get: Runtime['get'] = client.get
export const set: Runtime['set'] = client.set
export const effect: Runtime['effect'] = client.effect
export const renderEffect: Runtime['render_effect'] = client.render_effect
export const createRoot: Runtime['effect_root'] = client.effect_root
export const isTracking: Runtime['effect_tracking'] = client.effect_tracking
