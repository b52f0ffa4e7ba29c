import { setTimeout } from 'node:timers/promises'
import type { BrowserContext } from 'playwright-core'
import { afterAll, afterEach, beforeEach, describe, expect, test } from 'vitest'
import { bundlePage, openSite } from '../../../scripts/tooling/test-page.ts'
import { addAndFlush, itemsOf, openIn, ready } from './tab.ts'

let latency = 0
let context: BrowserContext

const script = await bundlePage(`${import.meta.dirname}/page.ts`)
const site = await openSite(script, () => setTimeout(latency, ''))
afterAll(site.close)
beforeEach(async () => {
  latency = 0
  context = await site.browser.newContext()
})
afterEach(() => context.close())

const urlOf = (query: string) => `${site.url}?${query}`
const openTab = (query: string) => openIn(context, urlOf(query))

describe('a reload', () => {
  test.each(['local', 'session', 'cookie', 'indexedDB'])('keeps the state in %s', async (name) => {
    const item = 'é; a=b 😀'
    const page = await openTab(`storage=${name}`)
    await addAndFlush(page, item)
    await page.reload()
    await ready(page)
    expect(await itemsOf(page)).toEqual([item])
    expect(await page.evaluate((key) => app.store.getState().seen.get(key).getTime(), item)).toBe(0)
    expect(await page.evaluate(() => [app.errors, app.writes])).toEqual([[], 0])
  })

  test.each(['local', 'cookie'])('saves a waiting, debounced edit to %s', async (name) => {
    const page = await openTab(`storage=${name}&wait=60000&debounce`)
    expect(await page.evaluate(() => (app.add('last'), app.writes))).toBe(0)
    await page.reload()
    expect(await itemsOf(page)).toEqual(['last'])
  })

  test('saves a waiting, debounced edit to IndexedDB while the next page is fetched', async () => {
    const page = await openTab('storage=indexedDB&wait=60000&debounce')
    latency = 1000
    const loaded = page.waitForEvent('load')
    await page.evaluate(() => (app.add('last'), location.reload()))
    await loaded
    await ready(page)
    expect(await itemsOf(page)).toEqual(['last'])
  })

  test('keeps an edit that is made while IndexedDB is being read', async () => {
    const page = await openTab('storage=indexedDB')
    await addAndFlush(page, 'stored')
    await page.goto(urlOf('storage=indexedDB&early=early'))
    await page.evaluate(() => app.store.persist.flush())
    expect(await itemsOf(await openTab('storage=indexedDB'))).toEqual(['stored', 'early'])
  })
})

test.each(['storage=local', 'storage=indexedDB', 'storage=local&json', 'storage=indexedDB&json'])(
  'a page that the back button restores after a reset is signed out (%s)',
  async (query) => {
    const page = await openTab(query)
    await addAndFlush(page, 'secret')
    await page.goto(urlOf(`${query}&later`))
    await page.evaluate(() => app.store.persist.reset())
    await page.goBack({ waitUntil: 'commit' })
    await expect.poll(() => page.evaluate(() => location.search)).not.toContain('later')
    await ready(page)
    await expect.poll(() => itemsOf(page)).toEqual([])
  },
)

test('a worker stays in step with a tab', async () => {
  const page = await openTab('storage=indexedDB&sync')
  const started = page.waitForEvent('worker')
  await page.evaluate((source) => {
    const setUp = 'const location = { search: "storage=indexedDB&sync" }, window = self;'
    const blob = new Blob([setUp, source], { type: 'text/javascript' })
    app.worker = new Worker(URL.createObjectURL(blob), { type: 'module' })
  }, script)
  const worker = await started
  await expect
    .poll(() => worker.evaluate(() => self.app?.store.persist.status.getState().loaded))
    .toBe(true)
  await addAndFlush(page, 'a')
  await expect.poll(() => worker.evaluate(() => app.store.getState().items)).toEqual(['a'])
})

test('a page restored by the back button loads what a later page saved', async () => {
  const page = await openTab('storage=local')
  await addAndFlush(page, 'a')
  await page.goto(urlOf('storage=local&later'))
  await addAndFlush(page, 'b')
  await page.goBack({ waitUntil: 'commit' })
  await expect.poll(() => page.evaluate(() => app.wasRestored)).toBe(true)
  expect(await itemsOf(page)).toEqual(['a', 'b'])
})

test.each([
  ['local', 6_000_000, /quota/],
  ['cookie', 3000, /the limit is 4096/],
])(
  'a state too large for %s fails flush, and the last good one stays',
  async (name, size, message) => {
    const page = await openTab(`storage=${name}`)
    await addAndFlush(page, 'small')
    const flushed = page.evaluate((length) => {
      app.store.setState((state) => ({ ...state, items: ['é'.repeat(length)] }))
      return app.store.persist.flush()
    }, size)
    await expect(flushed).rejects.toThrow(message)
    await page.reload()
    expect(await itemsOf(page)).toEqual(['small'])
  },
)
