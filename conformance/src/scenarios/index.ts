import type { Group, Scenario } from '../scenario.ts'
import { subscribe } from './subscribe.ts'

export const groups: Group[] = [subscribe]

export const scenarios: Scenario[] = groups.flatMap((group) => group.scenarios)
