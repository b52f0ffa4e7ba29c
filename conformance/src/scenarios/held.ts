import type { Group } from '../scenario.ts'

export const held: Group = { name: 'held', scenarios: [] }
