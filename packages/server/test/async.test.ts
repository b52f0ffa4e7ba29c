import { setImmediate as nextTurn } from 'node:timers/promises'
import { JSDOM } from 'jsdom'
import { combine, optimistic, perRequest, resource, Store } from 'keelstate'
import { getServerState } from 'keelstate/adapter'
import { collectStates, stateScript, withRequest } from 'keelstate/server'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'

const search = vi.fn(async (text) => {
  await nextTurn()
  if (text === 'down') throw new Error('password')
  return new Set([text])
})
const getQuery = perRequest('query', () => new Store(null), { serverOwns: true })
const getResults = perRequest('results', () => resource(getQuery(), search))
let logs

/** What the server sends for a query, and what its views showed. */
const serve = (text) =>
  withRequest(async () => {
    getQuery().setState(text)
    await getResults()
      .ready()
      .catch(() => {})
    return { rendered: getServerState(getResults()), script: stateScript() }
  })

function open(html) {
  search.mockClear()
  vi.stubGlobal('document', new JSDOM(html).window.document)
}

async function navigate(html) {
  document.head.innerHTML = html
  await nextTurn()
}

beforeEach(() => {
  logs = [vi.spyOn(console, 'warn'), vi.spyOn(console, 'error')]
})
afterEach(() => {
  const logged = logs.flatMap((log) => log.mock.calls)
  vi.restoreAllMocks()
  vi.unstubAllGlobals()
  expect(logged).toEqual([])
})

test('each of 100 overlapping requests renders its own answer', async () => {
  const texts = Array.from({ length: 100 }, (_, index) => `text ${index}`)
  const pages = await Promise.all(texts.map(serve))
  expect(pages.map(({ rendered }) => [...rendered.value][0])).toEqual(texts)
})

test('the browser has the answer and does not load it, until the key changes', async () => {
  const { rendered, script } = await serve('rope')
  open(script)
  const results = getResults()
  results.subscribe(() => {})
  expect(results.getState()).toEqual(rendered)
  expect(getServerState(results)).toBe(results.getState())
  expect(await results.ready()).toEqual(new Set(['rope']))
  expect(search).not.toHaveBeenCalled()
  getQuery().setState('sail')
  expect(await results.ready()).toEqual(new Set(['sail']))
  // A view that hydrates late still starts from its HTML.
  expect(getServerState(results)).toEqual(rendered)
})

test('a failure is rendered and sent without its message or stack, and can be reloaded', async () => {
  const { rendered, script } = await serve('down')
  expect(script + rendered.error.stack).not.toMatch(/password/)
  open(script)
  await expect(getResults().ready()).rejects.toThrow(rendered.error.message)
  expect(search).not.toHaveBeenCalled()
  getResults().reload()
  await expect(getResults().ready()).rejects.toThrow('password')
})

test('on the server, ready() rejects with what the loader threw', async () => {
  const ask = () => getQuery().setState('down') ?? getResults().ready()
  await expect(withRequest(ask)).rejects.toThrow('password')
})

test('a resource that the server did not wait for is loaded by the browser', async () => {
  open(
    withRequest(() => {
      getQuery().setState('rope')
      expect(getServerState(getResults()).status).toBe('loading')
      return stateScript()
    }),
  )
  expect(await getResults().ready()).toEqual(new Set(['rope']))
  expect(getServerState(getResults()).status).toBe('loading')
})

test('a navigation brings the key and its answer together, and a sign-out clears both', async () => {
  const [first, second, signedOut] = await Promise.all(['rope', 'sail', null].map(serve))
  open(first.script)
  const seen = []
  getResults().subscribe(() => seen.push(getResults().getState()))
  await navigate(second.script)
  await navigate(signedOut.script)
  expect(seen).toEqual([second.rendered, signedOut.rendered])
  expect(search).not.toHaveBeenCalled()
})

test('with serverOwns, an answer that the browser loaded does not outlast a navigation', async () => {
  let user = 'ada'
  const getMe = perRequest('me', () => resource(() => user), { serverOwns: true })
  const script = withRequest(stateScript)
  open(script)
  expect(await getMe().ready()).toBe('ada')
  user = 'guest'
  await navigate(script)
  expect(getMe().getState()).toEqual({ status: 'loading' })
  expect(await getMe().ready()).toBe('guest')
})

test('nothing is sent for a combined or an optimistic store, and both sides agree on it', () => {
  const getCount = perRequest('count', () => new Store(0))
  const getShown = perRequest('shown', () => optimistic(getCount()))
  const getDouble = perRequest('double', () => combine([getShown()], (count) => 2 * count))
  const script = withRequest(() => {
    getCount().setState(2)
    expect(getServerState(getDouble())).toBe(4)
    expect(collectStates().map(([key]) => key)).toEqual(['count'])
    return stateScript()
  })
  open(script)
  void getShown().run(
    (count) => count + 1,
    () => new Promise(() => {}),
  )
  expect([getDouble().getState(), getServerState(getDouble())]).toEqual([6, 4])
})

test('a resource that requests would share is refused', () => {
  const shared = resource(() => 'one')
  const getShared = perRequest('shared', () => shared)
  withRequest(() => void getShared())
  expect(() => withRequest(getShared)).toThrow(/must make a new/)
})
