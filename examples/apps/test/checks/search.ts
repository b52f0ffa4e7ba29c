import assert from 'node:assert/strict'
import type { Check } from '../check.ts'
import { until } from '../deploy.ts'
import type { Visit } from '../visit.ts'

const appliesTo: Check['appliesTo'] = ({ name }) => name === 'astro' || name === 'nuxt'

/** Opens the search, and gives the list of the queries that the browser starts to load. */
async function open({ page }: Visit, query: string): Promise<string[]> {
  const loads: string[] = []
  page.on('console', (message) => loads.push(...(/(?<=^loading ).*/.exec(message.text()) ?? [])))
  await page.goto(`/search?q=${query}`, { waitUntil: 'networkidle' })
  return loads
}

/** A click before hydration is lost, so once one has counted, the view has been listening. */
async function searchForAnchor(visit: Visit, loads: string[]): Promise<void> {
  await until('a click to count', async () => {
    await visit.page.locator('button').first().click()
    return loads.includes('anchor')
  })
  await visit.expectViews('anchor found by the browser')
}

export const checks: Check[] = [
  {
    title: 'a search renders on the server for each of 100 overlapping users',
    appliesTo,
    async run(_, { url }) {
      const pages = Array.from({ length: 100 }, async (_, index) => {
        const html = await (await fetch(`${url}/search?q=query${index}`)).text()
        assert.deepEqual(new Set(html.match(/query\d+/g)), new Set([`query${index}`]))
        const views = html.match(/(?<=<button[^>]*>)[^<]*/g)
        assert.deepEqual(new Set(views), new Set([`query${index} found by the server`]))
      })
      await Promise.all(pages)
    },
  },
  {
    title: "the browser does not load the server's search again, and loads the next one itself",
    appliesTo,
    async run(visit, { app }) {
      const loads = await open(visit, 'rope')
      await visit.expectViews('rope found by the server')
      await searchForAnchor(visit, loads)
      // Astro's router asks the server for each page. Nuxt's renders it in the browser.
      const isFromServer = app.name === 'astro'
      await visit.follow('Sail', `sail found by the ${isFromServer ? 'server' : 'browser'}`)
      assert.deepEqual(loads, isFromServer ? ['anchor'] : ['anchor', 'sail'])
    },
  },
  {
    title: "a search that failed on the server hydrates, and its error's message stays there",
    appliesTo,
    async run(visit, { url }) {
      const html = await (await fetch(`${url}/search?q=down`)).text()
      assert.doesNotMatch(html, /secret-host/)
      const loads = await open(visit, 'down')
      await visit.expectViews('keelstate: failed on the server')
      await searchForAnchor(visit, loads)
      assert.deepEqual(loads, ['anchor'])
    },
  },
]
