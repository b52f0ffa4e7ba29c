import { createLink, type AnyStore, type Outcome } from 'keelstate/adapter'
import { untrack } from 'svelte'
import { createSubscriber } from 'svelte/reactivity'
import { toStore } from 'svelte/store'
import { isHydrating } from './server.ts'

/**
 * Calls `onChange` whenever `read` gives a new outcome, until the returned function is called.
 *
 * A write is checked at once, as Svelte's store contract expects. It is checked again in an effect,
 * which follows the runes that the selector and the store getter read, and which Svelte runs only
 * after it has removed the components that the write did away with.
 */
export function watch(
  getStore: () => AnyStore,
  read: () => Outcome<unknown>,
  onChange: (outcome: Outcome<unknown>, isInEffect: boolean) => void,
): () => void {
  let heard: Outcome<unknown> | undefined
  let isWatching = false
  const check = (isInEffect: boolean): void => {
    const [previous, outcome] = [heard, read()]
    heard = outcome
    if (isWatching && outcome !== previous) untrack(() => onChange(outcome, isInEffect))
  }

  let rerunEffect: (() => void) | undefined
  const trackWrites = createSubscriber((rerun) => {
    rerunEffect = rerun
  })
  const onWrite = (): void =>
    untrack(() => {
      rerunEffect?.()
      if (isWatching) check(false)
    })
  const link = createLink(onWrite)

  // `toStore` is the one public way to start an effect from code that Svelte does not compile.
  const stopEffect = toStore(() => {
    trackWrites()
    link.follow(getStore())
    check(true)
  }).subscribe(() => {})
  isWatching = true
  if (isHydrating()) queueMicrotask(onWrite)

  return () => {
    isWatching = false
    link.end()
    stopEffect()
  }
}
