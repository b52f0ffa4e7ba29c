import { hasContext } from 'svelte'
// @ts-expect-error -- the runtime that compiled components import has no types
import { sibling } from 'svelte/internal/client'
import { createRoot, effect } from './runtime.ts'

/** Outside a render, code on the server reads the live state like any other code. */
export function isServerRender(): boolean {
  if (typeof document !== 'undefined') return false
  try {
    hasContext(isServerRender)
    return true
  } catch {
    return false
  }
}

/**
 * Svelte has no public flag for this. Asked for the node zero steps on, its runtime answers with
 * the node that it was given, except while hydrating, when it answers with its place in the page.
 */
export function isHydrating(): boolean {
  const probe = {}
  return (sibling as (node: object, steps: number) => object)(probe, 0) !== probe
}

/**
 * Runs `work` once what is rendering now is in place, as `onMount` would. That can be long after,
 * if a component awaits. A change made sooner is undone in part when a hydration commits.
 */
export function afterCommit(work: () => void): void {
  const finish = (): void => {
    // Svelte drops an error that is thrown in an effect that has ended.
    work()
    stop()
  }
  // Older versions flush one root after another. The inner effect waits for all of them.
  const stop = createRoot(() => effect(() => effect(finish)))
}
