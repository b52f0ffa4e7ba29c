// @vitest-environment jsdom
import fc from 'fast-check'
import { setPartial, Store } from 'keelstate'
import { syncUrl } from 'keelstate/middleware'
import { describe, expect, test, vi } from 'vitest'
import { DEFAULTS, memoryRouter, newFilters, track, useAddress, wait } from '../support/address.ts'

useAddress()

describe.each([
  ['a router that is done at once', {}],
  ['a slow router that returns a promise', { delay: 250, hasPromise: true }],
  ['a slow router that returns nothing', { delay: 250 }],
])('%s', (_, kind) => {
  test('takes the place of the History API', async () => {
    history.replaceState(null, '', '?q=ignored')
    const router = memoryRouter({ ...kind, start: '?ref=mail&q=rope' })
    const filters = newFilters({ router, push: ['page'] })
    expect(filters.getState().q).toBe('rope')
    for (const values of [{ q: 'sail' }, { page: 2 }]) {
      setPartial(filters, values)
      await wait()
    }
    expect(router.entries).toEqual(['?ref=mail&q=sail', '?ref=mail&q=sail&page=2'])
    router.arrive('?sale=1')
    expect(filters.getState()).toEqual({ ...DEFAULTS, sale: true })
    expect(location.search).toBe('?q=ignored')
    filters.dispose()
    expect(router.listeners.size).toBe(0)
  })

  test.each(['?page=5', ''])('a navigation to "%s" cancels what is waiting', async (search) => {
    const router = memoryRouter(kind)
    const filters = newFilters({ router })
    setPartial(filters, { q: 'late' })
    router.arrive(search)
    await wait()
    expect([router.read(), filters.url.search()]).toEqual([search, search])
  })

  test.each(['/outlet', '#/outlet'])('so does a link to %s with the same query', async (link) => {
    const router = memoryRouter(kind)
    const filters = newFilters({ router })
    setPartial(filters, { q: 'rope' })
    await wait()
    setPartial(filters, { q: 'late' })
    history.pushState(null, '', link)
    router.arrive('?q=rope')
    await wait()
    expect([router.read(), filters.getState().q]).toEqual(['?q=rope', 'rope'])
  })

  test('at any timing, two stores never fall back, and the address ends where they do', async () => {
    const step = fc.record({
      actor: fc.constantFrom('a', 'a', 'b', 'b', 'link'),
      value: fc.nat(2),
      pause: fc.constantFrom(0, 30, 100, 260, 900),
    })
    const property = fc.asyncProperty(fc.array(step, { maxLength: 12 }), async (steps) => {
      const router = memoryRouter(kind)
      const stores = {
        a: new Store({ a: 0 }).with(syncUrl({ router })),
        b: new Store({ b: 0 }).with(syncUrl({ router, push: ['b'] })),
      }
      const expected = { a: 0, b: 0 }
      const states = () => ({ ...stores.a.getState(), ...stores.b.getState() })
      for (const [index, { actor, value, pause }] of steps.entries()) {
        if (actor === 'link') {
          router.arrive(`?link=${index}&a=${value}`)
          Object.assign(expected, { a: value, b: 0 })
        } else stores[actor].setState({ [actor]: (expected[actor] = value) })
        await wait(pause)
        expect(states()).toEqual(expected)
      }
      await wait(30_000)
      const params = new URLSearchParams(router.read())
      expect({ a: Number(params.get('a')), b: Number(params.get('b')) }).toEqual(expected)
      expect(states()).toEqual(expected)
      for (const store of Object.values(stores)) store.dispose()
    })
    await fc.assert(property, { seed: 1, numRuns: 100 })
  })
})

test('two stores may each have their own wrapper of one slow router', async () => {
  const router = memoryRouter({ delay: 250, hasPromise: true })
  const filters = newFilters({ router: { ...router } })
  const view = track(new Store({ zoom: 1 }).with(syncUrl({ router: { ...router } })))
  setPartial(filters, { q: 'rope' })
  view.setState({ zoom: 2 })
  await wait()
  expect(router.read()).toBe('?q=rope&zoom=2')
})

test('a router may respell the query, and tell of a write late and more than once', async () => {
  const router = memoryRouter()
  router.write = (search) => {
    const respelled = `?${search.slice(1).split('&').reverse().join('&')}`.replaceAll('+', '%20')
    router.entries = [respelled]
    for (const delay of [20, 40]) setTimeout(() => router.arrive(respelled, false), delay)
  }
  const filters = newFilters({ router })
  setPartial(filters, { q: 'a b', page: 2 })
  await wait(10)
  setPartial(filters, { q: 'a b c' })
  await wait()
  expect(router.read()).toBe('?page=2&q=a%20b%20c')
})

test("a router's failure is logged, the store keeps its values, and the next write has them", async () => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {})
  const router = memoryRouter()
  vi.spyOn(router, 'write').mockRejectedValueOnce('offline')
  const filters = newFilters({ router })
  setPartial(filters, { q: 'rope' })
  await wait()
  expect(error.mock.calls).toEqual([['offline']])
  setPartial(filters, { page: 2 })
  await wait()
  expect(router.read()).toBe('?q=rope&page=2')
})

test("a write does not read the router, which a framework's effect would then depend on", () => {
  const router = memoryRouter()
  const filters = newFilters({ router })
  const read = vi.spyOn(router, 'read')
  setPartial(filters, { q: 'rope' })
  expect(read).not.toHaveBeenCalled()
})

test('a busy router is asked again, until it is free or the user has left', async () => {
  const router = memoryRouter()
  const write = vi.spyOn(router, 'write').mockReturnValue(false)
  const filters = newFilters({ router, push: ['page'] })
  setPartial(filters, { page: 2 })
  await wait()
  router.arrive('')
  expect(filters.getState()).toEqual(DEFAULTS)
  setPartial(filters, { page: 3 })
  await wait()
  write.mockRestore()
  await wait()
  expect(router.entries).toEqual(['', '', '?page=3'])
})

test('a write by the next page stands, though the router tells of that page after it', async () => {
  const router = memoryRouter()
  const filters = newFilters({ router })
  history.pushState(null, '', '/outlet?sale=true')
  router.entries.push('?sale=true')
  setPartial(filters, { q: 'rope' })
  router.arrive('?sale=true', false)
  await wait()
  expect(router.read()).toBe('?q=rope&sale=true')
})
