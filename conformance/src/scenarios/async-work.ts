import type { Group } from '../scenario.ts'

export const asyncWork: Group = { name: 'async', scenarios: [] }
