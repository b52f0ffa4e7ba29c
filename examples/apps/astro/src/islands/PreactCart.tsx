/** @jsxImportSource preact */
import { useStore } from 'keelstate/preact'
import { addRope, getCart, selectSummary } from '../cart'

export default function PreactCart() {
  const summary = useStore(getCart(), selectSummary)
  return (
    <button title={summary} onClick={() => addRope(getCart())}>
      {summary}
    </button>
  )
}
