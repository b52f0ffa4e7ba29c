import { currentRequest } from '../../../packages/server/src/request-stores.ts'
import { defineNuxtPlugin, type Plugin } from './app.ts'

const sendStates: Plugin = defineNuxtPlugin((app) => {
  const request = currentRequest('keelstate/nuxt')
  app.hook('app:rendered', () => {
    app.payload.keelstate = request.seal()
  })
})

export default sendStates
