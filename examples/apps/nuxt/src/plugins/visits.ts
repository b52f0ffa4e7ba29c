import { getVisits } from '../visits'

export default defineNuxtPlugin(() => {
  const side = import.meta.server ? 'server' : 'browser'
  getVisits().setState((visits) => new Set([...visits, `${side} plugin`]))
})
