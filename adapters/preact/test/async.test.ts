import { act, cleanup, render } from '@testing-library/preact'
import { useStore } from 'keelstate/preact'
import { h } from 'preact'
import { Suspense, use } from 'preact/compat'
import { useErrorBoundary } from 'preact/hooks'
import { testWaiting } from '../../../packages/core/test/async-waiting.ts'

function WithUse({ results }) {
  const text = use(results.ready())
  useStore(results)
  return h('p', null, text)
}

/** Preact 10 has no `use`. */
function WithThrow({ results }) {
  if (results.getState().status === 'loading') throw results.ready()
  const { status, value, error } = useStore(results)
  if (status === 'failed') throw error
  return h('p', null, value)
}

function Page({ children }) {
  const [error] = useErrorBoundary()
  return error?.message ?? h(Suspense, { fallback: 'waiting' }, children)
}

for (const Results of [WithUse, WithThrow]) {
  testWaiting(`Preact's Suspense, ${Results.name}`, {
    mount: (results) => render(h(Page, null, h(Results, { results }))).container,
    unmount: cleanup,
    act: (work) => act(async () => work()),
    whileChanging: 'waiting',
  })
}
