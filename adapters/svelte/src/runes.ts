import { tick, untrack } from 'svelte'
import { createSubscriber } from 'svelte/reactivity'
import { compiledRunes, type Runes } from './runes.svelte.ts'

/**
 * For a server, and for a page that loads this package with no compiler. Readers then run again at
 * every write, and always see the latest state.
 */
const plainRunes: Runes = {
  isCompiled: false,
  signal(current) {
    let update: (() => void) | undefined
    const track = createSubscriber((rerun) => void (update = rerun))
    const set = (value: typeof current): void => {
      current = value
      untrack(() => update?.())
    }
    return [() => (track(), current), set]
  },
  derived: (compute) => compute,
  root: (work) => (work(), () => {}),
  afterCommit: (work) => void tick().then(work),
  laterInPlace: () => () => {},
  isTracking: () => true,
}

let chosen: Runes | undefined

export function runes(): Runes {
  return (chosen ??= isCompiledForBrowser() ? compiledRunes : plainRunes)
}

function isCompiledForBrowser(): boolean {
  let hasRun = false
  try {
    compiledRunes.root(() => void (hasRun = true))()
  } catch {
    // `$effect` is then a name that nothing defines.
  }
  return hasRun
}
