import { useStore } from 'keelstate/react'
import { addRope, getCart, selectSummary } from '../cart'

export default function ReactCart() {
  const summary = useStore(getCart(), selectSummary)
  return (
    <button title={summary} onClick={() => addRope(getCart())}>
      {summary}
    </button>
  )
}
