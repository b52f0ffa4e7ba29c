import { setPartial } from 'keelstate'
import { getCart } from '../cart'
import { loadUser } from '../session'

export default defineNuxtRouteMiddleware(async (to) => {
  if (useNuxtApp().isHydrating && useNuxtApp().payload.serverRendered) return
  setPartial(getCart(), { user: await loadUser(to.query.user) })
})
