import { receiveStates } from 'keelstate'
import { defineNuxtPlugin, type Plugin } from './app.ts'

const receive: Plugin = defineNuxtPlugin(({ payload }) => {
  const states = Array.isArray(payload.keelstate) ? payload.keelstate : undefined
  if (!states && payload.serverRendered) {
    console.error(
      "keelstate: Nuxt's payload has no states, so the stores start from their defaults. Check that nothing removes payload.keelstate.",
    )
  }
  receiveStates(states ?? [])
})

export default receive
