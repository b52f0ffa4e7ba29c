import { cleanup, render } from '@solidjs/testing-library'
import { useStore } from 'keelstate/solid'
import { createMemo, Errored, Loading } from 'solid-js'
import { testHolding, testWaiting } from '../../../packages/core/test/async-waiting.ts'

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

testHolding({
  mount: (query, results) =>
    render(() => {
      const { state: text } = useStore(query)
      const { state } = useStore(results)
      const value = createMemo(() => state() && results.ready())
      return <Loading fallback="waiting">{`${text()} ${state().status} ${value()}`}</Loading>
    }).container,
  unmount: cleanup,
})
