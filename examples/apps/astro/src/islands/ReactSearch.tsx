import { useStore } from 'keelstate/react'
import { getQuery, getResults, selectResult } from '../search'

export default function ReactSearch() {
  const result = useStore(getResults(), selectResult)
  return (
    <button title={result} onClick={() => getQuery().setState('anchor')}>
      {result}
    </button>
  )
}
