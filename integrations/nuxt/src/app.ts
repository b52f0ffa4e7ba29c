import type { SentState } from '../../../packages/core/src/server/keyed-stores.ts'

/** The part of a Nuxt app that the plugins use. */
export interface NuxtApp {
  payload: { serverRendered?: boolean; keelstate?: SentState[] }
  hook(name: 'app:rendered', callback: () => void): unknown
}
