import { act, cleanup, render } from '@testing-library/react'
import { useStore } from 'keelstate/react'
import { Component, StrictMode, Suspense, use } from 'react'
import { afterEach, expect, test, vi } from 'vitest'
import { newSearch, testWaiting } from '../../../packages/core/test/async-waiting.ts'

afterEach(cleanup)

class Boundary extends Component {
  state = {}
  static getDerivedStateFromError = (error) => ({ error })
  render = () => this.state.error?.message ?? this.props.children
}

function Results({ results }) {
  const text = use(results.ready())
  useStore(results)
  return <p>{text}</p>
}

const page = (results) => (
  <StrictMode>
    <Boundary>
      <Suspense fallback="waiting">
        <Results results={results} />
      </Suspense>
    </Boundary>
  </StrictMode>
)

testWaiting("React's use", {
  mount: (results) => render(page(results), { onCaughtError() {} }).container,
  unmount: cleanup,
  act: (work) => act(async () => work()),
  whileChanging: 'waiting',
})

test('a value that is there already shows with no fallback', async () => {
  const { results, calls } = newSearch()
  results.subscribe(() => {})
  calls[0].resolve('A')
  await vi.waitFor(() => expect(results.getState().status).toBe('ready'))
  expect(render(page(results)).container.textContent).toBe('A')
})
