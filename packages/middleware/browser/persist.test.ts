import { setTimeout } from 'node:timers/promises'
import type { BrowserContext, Page } from 'playwright-core'
import { afterAll, afterEach, beforeEach, describe, expect, test } from 'vitest'
import { bundlePage, openSite } from '../../../tooling/test-page.ts'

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
const itemsOf = (page: Page) => page.evaluate(() => app.store.getState().items)
const ready = (page: Page) => page.evaluate(() => app.store.persist.ready)
const addAndFlush = (page: Page, item: string) =>
  page.evaluate((title) => (app.add(title), app.store.persist.flush()), item)

async function openTab(query: string) {
  const page = await context.newPage()
  await page.goto(urlOf(query))
  await ready(page)
  return page
}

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
    await page.goto(urlOf('storage=indexedDB&early'))
    await page.evaluate(() => app.store.persist.flush())
    expect(await itemsOf(await openTab('storage=indexedDB'))).toEqual(['stored', 'early'])
  })
})

describe('two tabs', () => {
  test.each(['local', 'cookie', 'indexedDB'])(
    'stay in step over %s, with no echo',
    async (name) => {
      const first = await openTab(`storage=${name}&sync`)
      const second = await openTab(`storage=${name}&sync`)
      await addAndFlush(first, 'a')
      await expect.poll(() => itemsOf(second)).toEqual(['a'])
      await addAndFlush(second, 'b')
      await expect.poll(() => itemsOf(first)).toEqual(['a', 'b'])
      for (const page of [first, second]) {
        await page.evaluate(() => app.store.persist.flush())
        expect(await page.evaluate(() => [app.errors, app.writes])).toEqual([[], 1])
      }
    },
  )

  test('survive one of them clearing the storage', async () => {
    const first = await openTab('storage=local&sync')
    const second = await openTab('storage=local&sync')
    await addAndFlush(first, 'a')
    await expect.poll(() => itemsOf(second)).toEqual(['a'])
    await first.evaluate(() => localStorage.clear())
    await expect.poll(() => second.evaluate(() => localStorage.length)).toBe(0)
    await addAndFlush(second, 'b')
    await expect.poll(() => itemsOf(first)).toEqual(['a', 'b'])
  })
})

describe.each([
  'storage=local',
  'storage=indexedDB',
  'storage=local&json',
  'storage=indexedDB&json',
])('two tabs with no sync (%s)', (query) => {
  /** Playwright shows every page as focused, so the focus goes into a frame and comes back. */
  async function refocus(page: Page) {
    await page.evaluate(() => {
      document.body.appendChild(document.createElement('iframe')).contentWindow.focus()
      window.focus()
    })
  }

  test('catch up when they are focused', async () => {
    const [first, second] = [await openTab(query), await openTab(query)]
    await addAndFlush(first, 'a')
    await expect.poll(() => second.evaluate(() => app.storage.getItem('app'))).toContain('"a"')
    await refocus(second)
    await expect.poll(() => itemsOf(second)).toEqual(['a'])
  })

  test('are both signed out by a reset, and a waiting edit goes too', async () => {
    const first = await openTab(query)
    await addAndFlush(first, 'secret')
    const second = await openTab(`${query}&wait=60000`)
    await expect.poll(async () => (await refocus(second), itemsOf(second))).toEqual(['secret'])
    await second.evaluate(() => app.add('waiting'))
    await first.evaluate(() => app.store.persist.reset())
    await expect.poll(() => itemsOf(second)).toEqual([])
    await addAndFlush(second, 'next')
    const text = await second.evaluate(() => app.storage.getItem('app'))
    expect(text).toContain('next')
    expect(text).not.toMatch(/secret|waiting/)
  })

  test('are signed out if the back button restores one after the reset', async () => {
    const page = await openTab(query)
    await addAndFlush(page, 'secret')
    await page.goto(urlOf(`${query}&later`))
    await page.evaluate(() => app.store.persist.reset())
    await page.goBack({ waitUntil: 'commit' })
    await expect.poll(() => page.evaluate(() => location.search)).not.toContain('later')
    await ready(page)
    await expect.poll(() => itemsOf(page)).toEqual([])
  })
})

test.each(['', '&json'])('tabs that save to IndexedDB at once lose nothing%s', async (plugin) => {
  const query = `storage=indexedDB${plugin}`
  const tabs = [await openTab(query), await openTab(query)]
  async function addFields(name: string) {
    for (let count = 0; count < 12; count++) {
      app.store.setState((state) => ({ ...state, [`${name} ${count}`]: true }))
      await app.store.persist.flush()
    }
  }
  await Promise.all(tabs.map((tab, index) => tab.evaluate(addFields, `tab ${index}`)))
  const fields = await (await openTab(query)).evaluate(() => Object.keys(app.store.getState()))
  expect(fields.filter((field) => field.startsWith('tab'))).toHaveLength(24)
})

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
