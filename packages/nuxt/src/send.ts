import { collectStates } from 'keelstate/server'
import { defineNuxtPlugin, type Plugin } from './app.ts'

const sendStates: Plugin = defineNuxtPlugin((app) => {
  app.hook('app:rendered', () => {
    app.payload.keelstate = collectStates()
  })
})

export default sendStates
