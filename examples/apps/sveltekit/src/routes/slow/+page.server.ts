import { setPartial } from 'keelstate'
import { getCart } from '../../cart'
import { loadNews } from '../../session'

export function load() {
  setPartial(getCart(), { user: 'Ada' })
  return { news: loadNews() }
}
