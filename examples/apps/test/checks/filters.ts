import assert from 'node:assert/strict'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Page } from 'playwright-core'
import type { Check } from '../check.ts'
import { until } from '../deploy.ts'

/** Waits until the address and the page agree. `<code>` shows the router's `q`, or another island's. */
async function expectFilters(
  page: Page,
  address: string,
  q: string,
  number: number,
): Promise<void> {
  const expected = [address, `${q} on ${number}`, q, q]
  let shown: unknown
  const read = (): unknown[] => [
    location.pathname + location.search + location.hash,
    document.querySelector('output')?.textContent,
    document.querySelector('input')?.value,
    document.querySelector('code')?.textContent,
  ]
  await until(
    address,
    async () => String((shown = await page.evaluate(read))) === String(expected),
  ).catch(() => assert.deepEqual(shown, expected))
}

/** What is typed before hydration is lost, so it is typed until the store has it. */
async function search(page: Page, q: string): Promise<void> {
  await until('the page to hydrate', async () => {
    await page.locator('input').fill('')
    await page.locator('input').fill(q)
    return (await page.locator('output').textContent())!.startsWith(q)
  })
}

const click = (page: Page, name: string): Promise<void> =>
  page.getByText(name, { exact: true }).click()

async function leaveBy(page: Page, name: string): Promise<void> {
  await click(page, name)
  await page.locator('output').waitFor({ state: 'hidden' })
  await page.waitForURL(/user=Grace/, { waitUntil: 'commit' })
}

export const checks: Check[] = [
  {
    title: 'filters: a shared link renders filtered, and Back, Forward and a reload follow it',
    appliesTo: (app) => app.hasRouter,
    async run({ page }, { url }) {
      const link = '/filters?ref=mail&q=007&page=2#top'
      assert.match(await (await fetch(url + link)).text(), /<output>007 on 2</)
      await page.goto(link)
      await expectFilters(page, link, '007', 2)

      await search(page, 'red')
      await page.keyboard.type(' rope', { delay: 30 })
      const typed = '/filters?ref=mail&q=red+rope&page=2#top'
      await expectFilters(page, typed, 'red rope', 2)
      await click(page, 'Next')
      const turned = typed.replace('page=2', 'page=3')
      await expectFilters(page, turned, 'red rope', 3)
      await page.goBack()
      await expectFilters(page, typed, 'red rope', 2)
      await page.goForward()
      await expectFilters(page, turned, 'red rope', 3)
      await page.reload()
      await expectFilters(page, turned, 'red rope', 3)
    },
  },
  {
    title: 'filters: links set the store, and Back from another page brings its query',
    appliesTo: (app) => app.hasRouter,
    async run({ page }) {
      await page.goto('/filters?page=abc')
      await search(page, 'rope')
      await expectFilters(page, '/filters?q=rope', 'rope', 1)
      await click(page, 'Sails')
      await expectFilters(page, '/filters?q=sail', 'sail', 1)
      await search(page, 'mast')
      await expectFilters(page, '/filters?q=mast', 'mast', 1)
      await leaveBy(page, 'Grace')
      await page.goBack()
      await expectFilters(page, '/filters?q=mast', 'mast', 1)
      await page.goBack()
      await expectFilters(page, '/filters?q=rope', 'rope', 1)
    },
  },
  {
    title: 'filters: a waiting write neither stops a slow navigation nor lands after it',
    appliesTo: (app) => app.hasRouter,
    async run({ page }) {
      // A page that Next.js has prefetched would be shown at once.
      const prefetches = ['next-router-prefetch', 'next-router-segment-prefetch']
      await page.route('**/*', async (route) => {
        const headers = route.request().headers()
        if (!prefetches.some((name) => headers[name])) await route.fallback()
      })
      await page.goto('/filters')
      await search(page, 'rope')
      await expectFilters(page, '/filters?q=rope', 'rope', 1)
      let delay: Promise<void> | undefined
      await page.route('**/*', (route) => (delay ??= sleep(300)).then(() => route.fallback()))
      await leaveBy(page, 'Leave')
      await sleep(250)
      assert.equal(new URL(page.url()).search, '?user=Grace')
      await page.unrouteAll({ behavior: 'ignoreErrors' })
    },
  },
]
