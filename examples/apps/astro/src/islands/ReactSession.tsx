import { hydrate } from 'keelstate'
import { useEffect } from 'react'
import { getCart } from '../cart'

export default function ReactSession({ user }: { user: string }) {
  useEffect(() => hydrate(getCart(), { user, items: [] }, { inHtml: false }), [user])
  return null
}
