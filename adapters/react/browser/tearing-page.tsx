import { Store } from 'keelstate'
import { useStore } from 'keelstate/react'
import { memo, startTransition, useDeferredValue, useLayoutEffect, useState } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'

const CELLS = 30
const store = new Store({ count: 0 })

/** Reads the store with no protection, to show that this page does catch tearing. */
function useUnguarded() {
  const [, renderAgain] = useState({})
  useLayoutEffect(() => store.subscribe(() => startTransition(() => renderAgain({}))), [])
  return store.getState().count
}

const useGuarded = () => useStore(store, (state) => state.count)

async function measure({ adapter, feature, moment }) {
  const useCount = adapter === 'keelstate' ? useGuarded : useUnguarded
  const container = document.body.appendChild(document.createElement('div'))
  const shown = () => [...container.querySelectorAll('p')].map((cell) => cell.textContent)
  const result = { tornCommits: 0, writesInMidRender: 0 }
  let rendersSinceCommit = 0
  let [setRound, committedRound] = [undefined, 0]

  const Cell = memo(function Cell() {
    const count = useCount()
    rendersSinceCommit++
    // Slow enough that React yields several times in one pass.
    for (const end = performance.now() + 2; performance.now() < end;);
    useLayoutEffect(() => {
      rendersSinceCommit = 0
      if (new Set(shown()).size > 1) result.tornCommits++
    })
    return <p>{count}</p>
  })

  function App() {
    const [urgentRound, set] = useState(0)
    const deferredRound = useDeferredValue(urgentRound)
    const round = feature === 'useDeferredValue' ? deferredRound : urgentRound
    setRound = set
    useLayoutEffect(() => void (committedRound = round))
    const length = round === 0 && moment === 'mount' ? 0 : CELLS
    return Array.from({ length }, (_, key) => <Cell key={key} round={round} />)
  }

  const nextTask = () => new Promise((resolve) => setTimeout(resolve))
  const root = createRoot(container)
  flushSync(() => root.render(<App />))
  if (feature === 'startTransition') startTransition(() => setRound(1))
  else setRound(1)
  // Writes from outside React, each while a pass is part of the way through the cells.
  while (committedRound === 0) {
    await nextTask()
    if (rendersSinceCommit === 0 || result.writesInMidRender === 3) continue
    result.writesInMidRender++
    store.setState(({ count }) => ({ count: count + 1 }))
  }
  await nextTask()
  const final = { ...result, shown: shown(), count: store.getState().count }
  root.unmount()
  return final
}

Object.assign(window, { measure })
