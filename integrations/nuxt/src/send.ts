import { currentRequest } from '../../../packages/server/src/request-stores.ts'
import type { NuxtApp } from './app.ts'

export default function sendStates(app: NuxtApp): void {
  const request = currentRequest('keelstate/nuxt')
  app.hook('app:rendered', () => {
    app.payload.keelstate = request.seal()
  })
}
