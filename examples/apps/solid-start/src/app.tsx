import { useStore } from 'keelstate/solid'
import { addRope, getCart, selectSummary } from './cart'

export default function App() {
  const { state: summary } = useStore(getCart(), selectSummary)
  return (
    <button title={summary()} onClick={() => addRope(getCart())}>
      {summary()}
    </button>
  )
}
