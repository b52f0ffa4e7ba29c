import { setTimeout as sleep } from 'node:timers/promises'
import { afterAll, afterEach, describe, expect, test } from 'vitest'
import { bundlePage, openSite, watchProblems } from '../../../scripts/tooling/test-page.ts'

const site = await openSite(
  await bundlePage(`${import.meta.dirname}/page.ts`),
  () => '<base href="/"><app-root></app-root>',
)
afterAll(site.close)

const PLAIN = 'the History API'
const DEFAULTS = { q: '', page: 1, tags: [] }

// One tab for all the tests, since a new one has to compile Angular again.
const page = await site.browser.newPage()
const problems = watchProblems(page.context())
await page.goto(`${site.url}help`)
await page.waitForFunction(() => window.app)
afterEach(() => expect(problems.splice(0)).toEqual([]))

/** Loads a new document, which starts the router that the window is named after. */
async function open(kind: string, address: string) {
  await page.evaluate(
    ([kind, url]) => {
      window.name = kind
      history.pushState(null, '', url)
    },
    [kind, kind.endsWith('hash') ? `/#${address}` : address],
  )
  await page.reload()
  await page.waitForFunction(() => window.app)
}

/** The router, the address bar and the store must agree. */
async function expectAt(address: string, values: object) {
  const read = () =>
    page.evaluate(() => ({
      router: window.app?.address().replaceAll('%20', '+'),
      bar: location.href.slice(location.origin.length).replace(/^\/#/, '').replaceAll('%20', '+'),
      state: window.app?.filters.getState(),
    }))
  await expect
    .poll(read)
    .toEqual({ router: address, bar: address, state: { ...DEFAULTS, ...values } })
}

const set = (values: object) => page.evaluate((values) => app.set(values), values)

/** Longer than a write can wait. */
const outwait = () => sleep(250)

describe.each([PLAIN, 'vue-router', 'vue-router in the hash', "Angular's router"])('%s', (kind) => {
  test('a shared link, Back, Forward, a reload and a link', async () => {
    await open(kind, '/shop?ref=mail&q=007#top')
    await expectAt('/shop?ref=mail&q=007#top', { q: '007' })
    const first = { q: 'a b+c', tags: ['x', 'y'] }
    const firstAddress = '/shop?ref=mail&q=a+b%2Bc&tags=x&tags=y#top'
    await set(first)
    await expectAt(firstAddress, first)
    await set({ q: '', tags: [], page: 2 })
    await expectAt('/shop?ref=mail&page=2#top', { page: 2 })
    await page.goBack()
    await expectAt(firstAddress, first)
    await page.goForward()
    await expectAt('/shop?ref=mail&page=2#top', { page: 2 })
    await page.reload()
    await expectAt('/shop?ref=mail&page=2#top', { page: 2 })
    await page.evaluate(() => void app.go('/shop?q=sail'))
    await expectAt('/shop?q=sail', { q: 'sail' })
  })

  test('a waiting write does not land on the next page, and Back finds the last query', async () => {
    await open(kind, '/shop')
    await set({ q: 'rope' })
    await expectAt('/shop?q=rope', { q: 'rope' })
    await page.evaluate(() => {
      app.gate.hold = new Promise((resolve) => setTimeout(resolve, 250))
      app.set({ q: 'late' })
      void app.go('/help')
    })
    await expectAt('/help', {})
    await outwait()
    await expectAt('/help', {})
    await page.goBack()
    await expectAt('/shop?q=rope', { q: 'rope' })
  })

  test('two stores that write under a slow guard lose nothing', async () => {
    await open(kind, '/shop')
    const shown = await page.evaluate(async () => {
      const shown = []
      app.filters.subscribe(() => shown.push(app.filters.getState().q))
      for (const q of ['r', 'ro', 'rop', 'rope']) {
        app.gate.hold = new Promise((resolve) => setTimeout(resolve, 120))
        app.set({ q })
        app.view.setState({ zoom: q.length + 1 })
        await new Promise((resolve) => setTimeout(resolve, 70))
      }
      return shown
    })
    await expectAt('/shop?q=rope&zoom=5', { q: 'rope' })
    expect(shown).toEqual(['r', 'ro', 'rop', 'rope'])
  })

  if (kind === PLAIN) return

  test('a link that overtakes a write is not overtaken by the next', async () => {
    await open(kind, '/shop')
    await page.evaluate(async () => {
      const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms))
      app.gate.hold = pause(60)
      app.set({ q: 'r' })
      await pause(20)
      app.gate.hold = pause(250)
      app.set({ q: 'rope' })
      void app.go('/help')
    })
    await expectAt('/help', {})
  })

  test('a write outlives a navigation that a guard refuses', async () => {
    await open(kind, '/shop')
    await page.evaluate(async () => {
      Object.assign(app.gate, {
        isOpen: false,
        hold: new Promise((resolve) => setTimeout(resolve, 200)),
      })
      app.set({ q: 'rope' })
      await app.go('/help')
      app.gate.isOpen = true
    })
    await expectAt('/shop?q=rope', { q: 'rope' })
  })
})

test('vue-router: a write outlives a navigation that is redirected to where it began', async () => {
  await open('vue-router', '/shop')
  await page.evaluate(() => app.go('/account'))
  await set({ q: 'rope' })
  await expectAt('/shop?q=rope', { q: 'rope' })
})

test("Angular's router: a component can make a store, and write to it, as it is made", async () => {
  await open("Angular's router", '/shop')
  await page.evaluate(() => app.go('/panel?q=rope'))
  await expectAt('/panel?q=rope&panel=open', { q: 'rope' })
})

describe('with no router', () => {
  test("a slider's last value lands, after more writes than Chromium takes", async () => {
    await open(PLAIN, '/shop')
    await page.evaluate(async () => {
      history.replaceState({ key: 'kept' }, '')
      const { port1, port2 } = new MessageChannel()
      for (let zoom = 1; zoom <= 2000; zoom++) {
        app.view.setState({ zoom })
        await new Promise((resolve) => ((port1.onmessage = resolve), port2.postMessage(0)))
      }
    })
    await expectAt('/shop?zoom=2000', {})
    expect(await page.evaluate(() => history.state)).toEqual({ key: 'kept' })
  })

  test('a waiting write does not stop a slow load of another document', async () => {
    await open(PLAIN, '/shop')
    await page.route('**/help', (route) => sleep(300).then(() => route.continue()))
    await page.evaluate(() => (app.set({ page: 2 }), location.assign('/help')))
    await page.waitForURL('**/help')
    await expectAt('/help', {})
  })

  // The last, because it stops the tab's clock.
  test('a link to a hash keeps a waiting write, and Back over that link cancels one', async () => {
    await open(PLAIN, '/shop')
    await page.evaluate(() => (app.set({ q: 'rope' }), (location.hash = 'results')))
    await expectAt('/shop?q=rope#results', { q: 'rope' })
    await page.evaluate(() => (location.hash = 'reviews'))
    // With the page's timers stopped, the write waits for as long as Back takes.
    await page.clock.install({ time: 0 })
    await page.clock.pauseAt(60_000)
    await set({ q: 'late' })
    await page.goBack()
    await page.clock.runFor(1000)
    await expectAt('/shop?q=rope#results', { q: 'rope' })
  })
})
