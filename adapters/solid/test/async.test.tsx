import { cleanup, render } from '@solidjs/testing-library'
import { useStore } from 'keelstate/solid'
import { createMemo, Errored, Loading } from 'solid-js'
import { testWaiting } from '../../../packages/core/test/async-waiting.ts'

function Results(props) {
  const { state } = useStore(() => props.results)
  const text = createMemo(() => state() && props.results.ready())
  return <p>{text()}</p>
}

testWaiting("Solid's loading boundary", {
  mount: (results) =>
    render(() => (
      <Errored fallback={(error) => error().message}>
        <Loading fallback="waiting">
          <Results results={results} />
        </Loading>
      </Errored>
    )).container,
  unmount: cleanup,
  whileChanging: 'A',
})
