import { defineMiddleware } from 'astro:middleware'
import { setPartial } from 'keelstate'
import { getCart } from './cart'

// Stands for a session service that goes down halfway through its work.
export const onRequest = defineMiddleware(({ url, isPrerendered }, next) => {
  if (isPrerendered || !url.searchParams.has('outage')) return next()
  setPartial(getCart(), { user: 'Ada' })
  throw new Error('The session service is down')
})
