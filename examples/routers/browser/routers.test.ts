import { setTimeout as sleep } from 'node:timers/promises'
import type { Page } from 'playwright-core'
import { afterAll, describe, expect, onTestFinished, test } from 'vitest'
import { bundlePage, openSite, watchProblems } from '../../../tooling/test-page.ts'

const site = await openSite(
  await bundlePage(`${import.meta.dirname}/page.ts`),
  () => '<base href="/"><app-root></app-root>',
)
afterAll(site.close)

const PLAIN = 'the History API'
const DEFAULTS = { q: '', page: 1, tags: [] }

async function open(kind: string, address: string) {
  const context = await site.browser.newContext()
  const problems = watchProblems(context)
  onTestFinished(async () => {
    await context.close()
    expect(problems).toEqual([])
  })
  await context.addInitScript((kind) => Object.assign(window, { kind }), kind)
  const page = await context.newPage()
  await page.goto(site.url + (kind.endsWith('hash') ? `#${address}` : address.slice(1)))
  await page.waitForFunction(() => 'app' in window)
  return page
}

/** The router, the address bar and the store must agree. */
async function expectAt(page: Page, address: string, values: object) {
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

const set = (page: Page, values: object) => page.evaluate((values) => app.set(values), values)

/** Longer than a write can wait. */
const outwait = () => sleep(250)

describe.each([PLAIN, 'vue-router', 'vue-router in the hash', "Angular's router"])('%s', (kind) => {
  test('a shared link, Back, Forward, a reload and a link', async () => {
    const page = await open(kind, '/shop?ref=mail&q=007#top')
    await expectAt(page, '/shop?ref=mail&q=007#top', { q: '007' })
    const first = { q: 'a b+c', tags: ['x', 'y'] }
    const firstAddress = '/shop?ref=mail&q=a+b%2Bc&tags=x&tags=y#top'
    await set(page, first)
    await expectAt(page, firstAddress, first)
    await set(page, { q: '', tags: [], page: 2 })
    await expectAt(page, '/shop?ref=mail&page=2#top', { page: 2 })
    await page.goBack()
    await expectAt(page, firstAddress, first)
    await page.goForward()
    await expectAt(page, '/shop?ref=mail&page=2#top', { page: 2 })
    await page.reload()
    await expectAt(page, '/shop?ref=mail&page=2#top', { page: 2 })
    await page.evaluate(() => void app.go('/shop?q=sail'))
    await expectAt(page, '/shop?q=sail', { q: 'sail' })
  })

  test('a waiting write does not land on the next page, and Back finds the last query', async () => {
    const page = await open(kind, '/shop')
    await set(page, { q: 'rope' })
    await expectAt(page, '/shop?q=rope', { q: 'rope' })
    await page.evaluate(() => {
      app.gate.hold = new Promise((resolve) => setTimeout(resolve, 250))
      app.set({ q: 'late' })
      void app.go('/help')
    })
    await expectAt(page, '/help', {})
    await outwait()
    await expectAt(page, '/help', {})
    await page.goBack()
    await expectAt(page, '/shop?q=rope', { q: 'rope' })
  })

  test('two stores that write under a slow guard lose nothing', async () => {
    const page = await open(kind, '/shop')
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
    await expectAt(page, '/shop?q=rope&zoom=5', { q: 'rope' })
    expect(shown).toEqual(['r', 'ro', 'rop', 'rope'])
  })

  if (kind === PLAIN) return

  test('a write outlives a navigation that a guard refuses', async () => {
    const page = await open(kind, '/shop')
    await page.evaluate(async () => {
      Object.assign(app.gate, {
        isOpen: false,
        hold: new Promise((resolve) => setTimeout(resolve, 200)),
      })
      app.set({ q: 'rope' })
      await app.go('/help')
      app.gate.isOpen = true
    })
    await expectAt(page, '/shop?q=rope', { q: 'rope' })
  })
})

describe('with no router', () => {
  test("a slider's last value lands, after more writes than Chromium takes", async () => {
    const page = await open(PLAIN, '/shop')
    await page.evaluate(async () => {
      history.replaceState({ key: 'kept' }, '')
      const { port1, port2 } = new MessageChannel()
      for (let zoom = 1; zoom <= 2000; zoom++) {
        app.view.setState({ zoom })
        await new Promise((resolve) => ((port1.onmessage = resolve), port2.postMessage(0)))
      }
    })
    await expectAt(page, '/shop?zoom=2000', {})
    expect(await page.evaluate(() => history.state)).toEqual({ key: 'kept' })
  })

  test('a link to a hash keeps a waiting write, and Back over that link cancels one', async () => {
    const page = await open(PLAIN, '/shop')
    await page.evaluate(() => (app.set({ q: 'rope' }), (location.hash = 'results')))
    await expectAt(page, '/shop?q=rope#results', { q: 'rope' })
    await page.evaluate(() => (location.hash = 'reviews'))
    // With the page's timers stopped, the write waits for as long as Back takes.
    await page.clock.install({ time: 0 })
    await page.clock.pauseAt(60_000)
    await set(page, { q: 'late' })
    await page.goBack()
    await page.clock.runFor(1000)
    await expectAt(page, '/shop?q=rope#results', { q: 'rope' })
  })

  test('a waiting write does not stop a slow load of another document', async () => {
    const page = await open(PLAIN, '/shop')
    await page.route('**/help', (route) => sleep(300).then(() => route.continue()))
    await page.evaluate(() => (app.set({ page: 2 }), location.assign('/help')))
    await page.waitForURL('**/help')
    await expectAt(page, '/help', {})
  })
})
