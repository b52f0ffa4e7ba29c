import type { Group, Scenario } from '../scenario.ts'
import { asyncWork } from './async-work.ts'
import { cleanup } from './cleanup.ts'
import { composing } from './composing.ts'
import { equality } from './equality.ts'
import { focus } from './focus.ts'
import { forms } from './forms.ts'
import { frames } from './frames.ts'
import { freshness } from './freshness.ts'
import { getters } from './getters.ts'
import { held } from './held.ts'
import { hydration } from './hydration.ts'
import { islands } from './islands.ts'
import { isolation } from './isolation.ts'
import { lifetimes } from './lifetimes.ts'
import { memory } from './memory.ts'
import { misuse } from './misuse.ts'
import { paths } from './paths.ts'
import { providers } from './providers.ts'
import { random } from './random.ts'
import { reactivity } from './reactivity.ts'
import { reducer } from './reducer.ts'
import { requests } from './requests.ts'
import { roots } from './roots.ts'
import { scope } from './scope.ts'
import { selectors } from './selectors.ts'
import { server } from './server.ts'
import { snapshot } from './snapshot.ts'
import { subscribe } from './subscribe.ts'
import { together } from './together.ts'
import { variants } from './variants.ts'
import { waiting } from './waiting.ts'
import { warnings } from './warnings.ts'
import { watchers } from './watchers.ts'
import { work } from './work.ts'
import { writes } from './writes.ts'

const first: Group[] = [
  subscribe,
  cleanup,
  snapshot,
  selectors,
  equality,
  writes,
  reducer,
  isolation,
  getters,
  focus,
  scope,
  server,
  hydration,
]

const beforeVariants = [
  freshness,
  reactivity,
  forms,
  paths,
  composing,
  providers,
  frames,
  misuse,
  warnings,
  roots,
  watchers,
  work,
  memory,
]
// From 28.3 on, drivers load what changes a framework for good, such as Svelte's async mode.
const afterVariants = [islands, waiting, together]
// The variants are of spec 2, so a rule that a later spec has added to these groups is left out.
const replayable = [...first, ...beforeVariants, ...afterVariants]
  .flatMap((group) => group.scenarios)
  .filter(({ since }) => !since)

function addedIn(since: 2 | 3, added: Group[]): Group[] {
  return added.map((group) => ({
    ...group,
    scenarios: group.scenarios.map((scenario) => ({ since, ...scenario })),
  }))
}

export const groups: Group[] = [
  ...first,
  ...addedIn(2, [...beforeVariants, variants(replayable), ...afterVariants]),
  ...addedIn(3, [held, asyncWork, random, requests, lifetimes]),
]

export const scenarios: Scenario[] = groups.flatMap((group) => group.scenarios)
