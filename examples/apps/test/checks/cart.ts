import assert from 'node:assert/strict'
import { globSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Check } from '../check.ts'
import { until } from '../deploy.ts'

const MARKUP = `</script></head><body><astro-island><!--<script>"'$&$'<img src=x onerror=alert(1)>🌊`

/** Every fifth request is anonymous. Fails unless each page shows its own user, and no other. */
export async function requestPages(url: string, first: number, count: number): Promise<void> {
  const pages = Array.from({ length: count }, async (_, index) => {
    const user = index % 5 === 4 ? undefined : `visitor${first + index}`
    const html = await (await fetch(user ? `${url}/?user=${user}` : url)).text()
    assert.deepEqual(new Set(html.match(/visitor\d+/g)), new Set(user ? [user] : []))
    assert.deepEqual(new Set(html.match(/\w+(?=: empty)/g)), new Set([user ?? 'guest']))
  })
  await Promise.all(pages)
}

export const checks: Check[] = [
  {
    title: 'none of 200 interleaved requests sees the data of another',
    run: (_, { url }) => requestPages(url, 0, 200),
  },
  {
    title: 'no server code is in the bundle for the browser',
    async run(_, { app, directory }) {
      const files = globSync(join(directory, app.client, '**/*.js'))
      const code = files.map((file) => readFileSync(file, 'utf8')).join()
      assert.match(code, /keelstate/)
      assert.doesNotMatch(code, /node:async_hooks|belongs to another request/)
    },
  },
  {
    title: 'it hydrates, shares a write, and hydrates again under what was saved',
    async run(visit) {
      await visit.page.goto('/?user=Ada')
      await visit.addRope()
      await visit.expectViews('Ada: rope')
      await visit.page.reload()
      await visit.expectViews('Ada: rope')
      await visit.page.goto('/')
      await visit.expectViews('guest: rope')
    },
  },
  {
    title: 'markup in the state stays text',
    async run(visit) {
      await visit.page.goto(`/?user=${encodeURIComponent(MARKUP)}`)
      await visit.addRope()
      await visit.expectViews(`${MARKUP}: rope`)
      assert.equal(await visit.page.locator('img').count(), 0)
    },
  },
  {
    title: 'a navigation brings the next user, and going back the first',
    appliesTo: (app) => app.hasRouter,
    async run(visit) {
      await visit.page.goto('/?user=Ada')
      await visit.addRope()
      await visit.follow('Grace', 'Grace: rope')
      await visit.page.goBack()
      await visit.expectViews('Ada: rope')
    },
  },
  {
    title: 'views hydrate late, after a write',
    appliesTo: (app) => app.hydratesOnVisible,
    async run(visit) {
      await visit.page.goto('/?user=Ada')
      await visit.addRope()
      await visit.expectViews('Ada: empty', 'footer button')
      await visit.expectFooter('Ada: rope')
    },
  },
  {
    title: 'the rest of a streamed page arrives after a write',
    appliesTo: (app) => app.streams,
    async run(visit, { sendNews }) {
      await visit.page.goto('/slow', { waitUntil: 'commit' })
      await visit.addRope()
      await sendNews('Fair winds')
      await visit.page.locator('output', { hasText: 'Fair winds' }).waitFor()
      await visit.page.waitForLoadState('networkidle')
      await visit.expectViews('Ada: rope')
      assert.equal(await visit.page.locator('output').textContent(), 'Fair winds')
    },
  },
  {
    title: 'a prerendered page hydrates',
    appliesTo: ({ name }) => name === 'astro' || name === 'nuxt',
    async run(visit) {
      await visit.page.goto('/static')
      await visit.addRope()
      await visit.expectViews('guest: rope')
    },
  },
  {
    title: 'persisted islands that have not hydrated survive view transitions',
    appliesTo: ({ name }) => name === 'astro',
    async run(visit) {
      await visit.page.goto('/?user=Ada')
      await visit.addRope()
      await visit.follow('Static', 'guest: rope')
      await visit.follow('Grace', 'Grace: rope')
      await visit.expectFooter('Grace: rope')
      // Five frameworks: load, idle, only, visible, and visible and persisted. The page has two more.
      assert.equal(await visit.page.locator('button').count(), 27)
    },
  },
  {
    title: 'a page that uses no store on the server does not show the last user',
    appliesTo: ({ name }) => name === 'astro',
    async run(visit) {
      await visit.page.goto('/?user=Ada')
      await visit.addRope()
      await visit.follow('Sign out', 'guest: rope')
      await visit.page.goBack()
      await visit.expectViews('Ada: rope')
    },
  },
  {
    title: 'a rewritten page has its data',
    appliesTo: ({ name }) => name === 'astro',
    async run(visit) {
      await visit.page.goto('/rewrite')
      await visit.addRope()
      await visit.expectViews('Ada: rope')
    },
  },
  {
    title: 'a damaged state script gives the defaults and an error',
    appliesTo: ({ name }) => name === 'sveltekit' || name === 'react-router',
    async run(visit, { url }) {
      const html = await (await fetch(url)).text()
      const body = html.replace('[["cart"', '[["cart')
      await visit.page.route('/', (route) => route.fulfill({ body, contentType: 'text/html' }))
      await visit.page.goto('/')
      await visit.addRope()
      await visit.expectViews('guest: rope')
      assert.match(visit.problems.shift()!, /state script is damaged/)
    },
  },
  {
    title: 'writes in callOnce, middleware, a plugin and async setup reach the browser',
    appliesTo: ({ name }) => name === 'nuxt',
    async run(visit, { url }) {
      assert.match(await (await fetch(`${url}/once`)).text(), /<h1>Ada<\/h1>.*Ada: empty/)
      await visit.page.goto('/once')
      await visit.addRope()
      await visit.expectViews('Ada: rope')

      await visit.page.goto('/visits')
      const visits = visit.page.locator('li')
      await until("the browser's plugin", async () => (await visits.count()) === 4)
      const expected = ['server middleware', 'server plugin', 'async setup', 'browser plugin']
      assert.deepEqual(await visits.allTextContents(), expected)
    },
  },
  {
    title: 'a route with no server rendering needs no state',
    appliesTo: ({ name }) => name === 'nuxt',
    async run(visit) {
      await visit.page.goto('/spa?user=Ada')
      await visit.expectViews('Ada: empty')
    },
  },
]
