import { cleanup, render } from '@testing-library/svelte'
import { testHolding, testWaiting } from '../../../packages/core/test/async-waiting.ts'
import AwaitBlock from './AwaitBlock.svelte'
import Results from './Results.async.svelte'
import Search from './Search.async.svelte'

const mount = (component) => (results) => render(component, { results }).container

testWaiting("Svelte's await block", {
  mount: mount(AwaitBlock),
  unmount: cleanup,
  whileChanging: 'waiting',
})
testWaiting("Svelte's await expression", {
  mount: mount(Results),
  unmount: cleanup,
  whileChanging: 'A',
})
testHolding({
  mount: (query, results) => render(Search, { query, results }).container,
  unmount: cleanup,
})
