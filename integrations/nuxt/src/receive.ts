import { getPageStores } from '../../../packages/core/src/server/page-stores.ts'
import type { NuxtApp } from './app.ts'

export default function receiveStates({ payload }: NuxtApp): void {
  const states = Array.isArray(payload.keelstate) ? payload.keelstate : undefined
  if (!states && payload.serverRendered) {
    console.error(
      "keelstate: Nuxt's payload has no states, so the stores start from their defaults. Check that nothing removes payload.keelstate.",
    )
  }
  getPageStores().feed(states ?? [])
}
