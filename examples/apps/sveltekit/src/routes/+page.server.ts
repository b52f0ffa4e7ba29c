import { setPartial } from 'keelstate'
import { getCart } from '../cart'
import { loadUser } from '../session'

export async function load({ url }) {
  const user = await loadUser(url.searchParams.get('user'))
  setPartial(getCart(), { user })
  return { user }
}
