import type { Group, Scenario } from '../scenario.ts'
import { cleanup } from './cleanup.ts'
import { equality } from './equality.ts'
import { focus } from './focus.ts'
import { getters } from './getters.ts'
import { hydration } from './hydration.ts'
import { isolation } from './isolation.ts'
import { reducer } from './reducer.ts'
import { scope } from './scope.ts'
import { selectors } from './selectors.ts'
import { server } from './server.ts'
import { snapshot } from './snapshot.ts'
import { subscribe } from './subscribe.ts'
import { writes } from './writes.ts'

export const groups: Group[] = [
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

export const scenarios: Scenario[] = groups.flatMap((group) => group.scenarios)
