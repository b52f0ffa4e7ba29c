// @vitest-environment jsdom
import { setPartial, Store } from 'keelstate'
import { syncUrl } from 'keelstate/middleware'
import { describe, expect, test, vi } from 'vitest'
import {
  DEFAULTS,
  go,
  newFilters,
  openAt,
  track,
  untilPopState,
  useAddress,
  wait,
} from '../support/address.ts'

useAddress()

const address = () => location.pathname + location.search + location.hash

test('the store starts from the address, and leaves it as it was typed', async () => {
  const filters = openAt('?page=abc&q=a%20b')
  expect(filters.getState()).toEqual({ ...DEFAULTS, q: 'a b' })
  await wait()
  expect(location.search).toBe('?page=abc&q=a%20b')
  setPartial(filters, { sale: true })
  await wait()
  expect(location.search).toBe('?q=a+b&sale=true')
})

test('the store changes at once, and the address follows', async () => {
  const filters = newFilters()
  setPartial(filters, { q: 'rope' })
  expect([filters.getState().q, filters.url.search()]).toEqual(['rope', '?q=rope'])
  await wait(0)
  expect(address()).toBe('/shop?q=rope')
  filters.setState(DEFAULTS)
  await wait()
  expect(location.href).toMatch(/\/shop$/)
})

test("other parameters, the hash and the router's history.state stay", async () => {
  history.replaceState({ key: 'abc' }, '', '?flag&q=old&name=caf%E9&to=/a%20b#reviews')
  const filters = newFilters({ push: ['page'] })
  for (const values of [{ q: 'rope' }, { page: 2 }]) {
    setPartial(filters, values)
    await wait()
    expect(history.state).toEqual({ key: 'abc' })
  }
  expect(address()).toBe('/shop?flag&q=rope&page=2&name=caf%E9&to=/a%20b#reviews')
})

test('the path stays under a <base>, and when it starts with two slashes', async () => {
  const base = document.head.appendChild(
    Object.assign(document.createElement('base'), { href: '/app/' }),
  )
  setPartial(openAt(`${location.origin}//shop`), { q: 'rope' })
  await wait()
  base.remove()
  expect(address()).toBe('//shop?q=rope')
})

test('a field in push adds an entry, and Back and Forward set the store', async () => {
  const filters = newFilters({ push: ['page'] })
  const { length } = history
  for (const values of [{ q: 'r' }, { q: 'rope' }, { page: 2 }, { tags: ['new'] }]) {
    setPartial(filters, values)
    await wait()
  }
  expect(history.length).toBe(length + 1)
  await go(-1)
  expect(filters.getState()).toEqual({ ...DEFAULTS, q: 'rope' })
  await wait()
  await go(1)
  expect(filters.getState()).toEqual({ ...DEFAULTS, q: 'rope', page: 2, tags: ['new'] })
})

test('a change that is taken back in time, or is to another field, writes nothing', async () => {
  const filters = newFilters({ fields: ['page'], push: ['page'] })
  const writes = [vi.spyOn(history, 'pushState'), vi.spyOn(history, 'replaceState')]
  for (const values of [{ page: 2 }, { page: 1 }, { q: 'rope' }]) setPartial(filters, values)
  await wait()
  for (const write of writes) expect(write).not.toHaveBeenCalled()
})

test('Back keeps the values that did not change, and tells listeners once', async () => {
  const filters = openAt('?tags=a', { push: ['page'] })
  const { tags } = filters.getState()
  const listener = vi.fn()
  filters.subscribe(listener)
  setPartial(filters, { page: 2, q: 'rope' })
  await wait()
  await go(-1)
  expect(filters.getState().tags).toBe(tags)
  expect(listener).toHaveBeenCalledTimes(2)
})

test('a value that the address cannot hold stays in the store until a navigation', async () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  const filters = newFilters({ push: ['page'] })
  setPartial(filters, { q: null, page: NaN })
  await wait()
  expect(filters.getState()).toEqual({ ...DEFAULTS, q: null, page: NaN })
  await go(-1)
  expect(filters.getState()).toEqual(DEFAULTS)
})

test("a listener's answer to Back adds no entry", async () => {
  const filters = openAt('?q=rope&page=3', { push: ['q', 'page'] })
  filters.subscribeSelector(
    (state) => state.q,
    () => setPartial(filters, { page: 1 }),
  )
  setPartial(filters, { q: 'sail' })
  await wait()
  await go(-1)
  await wait()
  expect(location.search).toBe('?q=rope')
  await go(1)
  expect(filters.getState().q).toBe('sail')
})

test('load sets the store in a browser too, and the address follows', async () => {
  const filters = openAt('?page=2&ref=mail')
  filters.url.load('/elsewhere?q=rope&other=1')
  await wait()
  expect(address()).toBe('/shop?q=rope&ref=mail')
})

describe('a waiting write', () => {
  test.each(['?page=2', ''])('is cancelled by Back from "%s"', async (search) => {
    history.pushState(null, '', `/shop${search}`)
    const filters = newFilters()
    setPartial(filters, { q: 'late' })
    await go(-1)
    await wait()
    expect([address(), filters.getState()]).toEqual(['/shop', DEFAULTS])
  })

  test.each([
    ['/help', ''],
    ['/shop?q=linked', 'linked'],
  ])('does not land after a link to %s', async (link, q) => {
    const filters = newFilters()
    setPartial(filters, { q: 'late' })
    history.pushState(null, '', link)
    await wait()
    expect([address(), filters.getState().q]).toEqual([link, q])
  })

  test('does not travel with a write that is made on the next page', async () => {
    const filters = newFilters()
    setPartial(filters, { q: 'late' })
    history.pushState(null, '', '/outlet?sale=true')
    setPartial(filters, { page: 2 })
    await wait()
    expect(address()).toBe('/outlet?page=2&sale=true')
  })

  test('outlives a change to another parameter, and a link to a hash', async () => {
    const filters = openAt('?utm=mail')
    setPartial(filters, { q: 'rope' })
    history.replaceState(null, '', '?tab=2')
    await untilPopState(() => (location.hash = 'results'))
    await wait()
    expect(address()).toBe('/shop?tab=2&q=rope#results')
  })

  test('is made by dispose, after which store and address part ways', async () => {
    const filters = newFilters({ push: ['q'] })
    setPartial(filters, { q: 'last' })
    filters.dispose()
    expect([address(), vi.getTimerCount()]).toEqual(['/shop?q=last', 0])
    setPartial(filters, { q: 'after' })
    await go(-1)
    await wait()
    expect([address(), filters.getState().q]).toEqual(['/shop', 'after'])
  })

  test('is not made by dispose on the next page', () => {
    const filters = newFilters()
    setPartial(filters, { q: 'late' })
    history.pushState(null, '', '/help')
    filters.dispose()
    expect(address()).toBe('/help')
  })
})

describe('several writes', () => {
  test("two stores keep each other's parameters, and share one entry", async () => {
    const filters = newFilters({ push: ['page'] })
    const view = track(new Store({ zoom: 1 }).with(syncUrl({ push: ['zoom'] })))
    const { length } = history
    setPartial(filters, { page: 2 })
    view.setState({ zoom: 3 })
    setPartial(filters, { q: 'rope' })
    await wait()
    expect([location.search, history.length]).toEqual(['?q=rope&page=2&zoom=3', length + 1])
  })

  test('two stores that have one field stay in step', async () => {
    const [first, second] = [newFilters(), newFilters({ fields: ['q'] })]
    setPartial(first, { q: 'rope', page: 2 })
    await wait()
    expect(second.getState().q).toBe('rope')
    setPartial(second, { q: 'sail' })
    await wait()
    expect(first.getState()).toEqual({ ...DEFAULTS, q: 'sail', page: 2 })
  })

  /** Lets through 100 calls in 30 seconds. */
  function limitWrites(refuse: () => void) {
    const replaceState = history.replaceState.bind(history)
    const times: number[] = []
    vi.spyOn(history, 'replaceState').mockImplementation((...parameters) => {
      if (times.filter((time) => Date.now() - time <= 30_000).length >= 100) return refuse()
      times.push(Date.now())
      replaceState(...parameters)
    })
  }

  test('two sliders stay within the limit for a minute, and their last values land', async () => {
    const refuse = vi.fn()
    limitWrites(refuse)
    const [filters, view] = [newFilters(), track(new Store({ zoom: 0 }).with(syncUrl()))]
    for (let step = 1; step <= 800; step++) {
      setPartial(filters, { page: step })
      view.setState({ zoom: step })
      vi.advanceTimersByTime(80)
      const shown = Number(new URLSearchParams(location.search).get('zoom'))
      expect(step - shown).toBeLessThanOrEqual(7)
    }
    await wait(500)
    expect(location.search).toMatch(/^\?(page=800&zoom=800|zoom=800&page=800)$/)
    expect(refuse).not.toHaveBeenCalled()
  })

  test.each([
    ['ignores', () => {}],
    [
      'throws at',
      () => {
        throw new DOMException('Too many calls', 'SecurityError')
      },
    ],
  ])('the last value lands though the browser %s it for a time', async (_, refuse) => {
    const error = vi.spyOn(console, 'error').mockImplementation(() => {})
    limitWrites(refuse)
    for (let call = 0; call < 100; call++) history.replaceState(null, '')
    const filters = newFilters()
    setPartial(filters, { page: 2 })
    await wait(31_000)
    expect([location.search, filters.getState().page]).toEqual(['?page=2', 2])
    expect(error).toHaveBeenCalledOnce()
  })

  test('a browser that refuses for good is left alone in the end', async () => {
    vi.spyOn(console, 'error').mockImplementation(() => {})
    vi.spyOn(history, 'replaceState').mockImplementation(() => {})
    const filters = newFilters()
    setPartial(filters, { page: 2 })
    await wait(60_000)
    expect([filters.getState().page, vi.getTimerCount()]).toEqual([2, 0])
  })
})
