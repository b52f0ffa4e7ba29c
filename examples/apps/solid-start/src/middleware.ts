import { createMiddleware } from '@solidjs/start/middleware'
import { setPartial } from 'keelstate'
import { getCart } from './cart'
import { loadUser } from './session'

export default createMiddleware([
  async (event) =>
    setPartial(getCart(), { user: await loadUser(event.url.searchParams.get('user')) }),
])
