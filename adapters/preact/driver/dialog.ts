import { Store } from 'keelstate'
import { useStore } from 'keelstate/preact'
import { useRef } from 'preact/hooks'

const isOpen = new Store(false)
isOpen.setState(true)

/**
 * Ends a page that hydrates, as a dialog does that was closed on the server. All the server's nodes
 * have been adopted by then, so only its first value shows whether it knew that it was hydrating.
 */
export function Dialog(): null {
  const wasOpen = useRef(useStore(isOpen)).current
  if (wasOpen) console.error('A view after the last node hydrated with the live state.')
  return null
}
