import { afterAll, afterEach, beforeEach, describe, expect, test } from 'vitest'
import { bundlePage, openSite } from '../../../scripts/tooling/test-page.ts'
import { launchFirefox } from './firefox.ts'
import { addAndFlush, itemsOf, openIn } from './tab.ts'

const site = await openSite(await bundlePage(`${import.meta.dirname}/page.ts`))
afterAll(site.close)
const firefox = await launchFirefox()
afterAll(() => firefox.close())

describe.each([
  ['Chromium', () => site.browser.newContext()],
  ['Firefox', () => firefox.createBrowserContext()],
])('in %s', (_, newContext) => {
  let context
  beforeEach(async () => {
    context = await newContext()
  })
  afterEach(() => context.close())
  const openTab = (query: string) => openIn(context, `${site.url}?${query}`)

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

  describe.each(['storage=local', 'storage=indexedDB', 'storage=cookie&json'])(
    'two tabs with no sync (%s)',
    (query) => {
      /** A driver shows every page as focused, so the focus goes into a frame and comes back. */
      async function refocus(page) {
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
    },
  )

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

  test("a reset empties every tab's session storage, also that of a tab on another page", async () => {
    const tabs = []
    for (const item of ['a', 'b', 'c']) {
      tabs.push(await openTab('storage=session'))
      await addAndFlush(tabs.at(-1), item)
    }
    const [first, open, away] = tabs
    await away.goto('about:blank')
    await first.evaluate(() => app.store.persist.reset())
    await expect.poll(() => itemsOf(open)).toEqual([])
    await away.goto(`${site.url}?storage=session`)
    for (const page of tabs) {
      expect(
        await page.evaluate(() => [app.store.getState().items, sessionStorage.app ?? null]),
      ).toEqual([[], null])
    }
  })

  test('tabs that start while others save keep their edits, after an earlier reset', async () => {
    const first = await openTab('storage=indexedDB')
    await first.evaluate(() => app.store.persist.reset())
    await first.evaluate(() => {
      app.timer = setInterval(
        () => app.store.setState((state) => ({ ...state, at: Date.now() })),
        5,
      )
    })
    const names = ['a', 'b', 'c', 'd']
    for (const name of names) {
      const page = await openTab(`storage=indexedDB&early=${name}`)
      await page.evaluate(() => app.store.persist.flush())
    }
    await first.evaluate(() => (clearInterval(app.timer), app.store.persist.flush()))
    expect(await itemsOf(first)).toEqual(names)
  })
})
