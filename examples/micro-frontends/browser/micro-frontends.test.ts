import { chromium } from 'playwright-core'
import { afterAll, afterEach, beforeAll, beforeEach, expect, test, vi } from 'vitest'
import { findChromium } from '../../../scripts/tooling/chromium.ts'
import { watchProblems } from '../../../scripts/tooling/test-page.ts'
import { buildAndServe } from '../site.ts'

const SIGNED_OUT = ['Guest, 0 in the cart', 'Guest: empty', 'Sign in']
let server, browser, context, problems

async function openTab() {
  const page = await context.newPage()
  await page.goto(server.resolvedUrls.local[0])
  return page
}

const press = (page, name) => page.getByRole('button', { name }).click()

/** What the shell, the cart and the profile show. */
function views(page) {
  const read = () =>
    ['h1', '#cart p', '#profile :is(input, button)'].map((selector) => {
      const element = document.querySelector(selector)
      return element?.value || element?.textContent
    })
  return expect.poll(() => page.evaluate(read))
}

beforeAll(async () => {
  vi.stubEnv('NODE_ENV', 'production')
  // Module Federation's plugin otherwise turns itself off under a test runner.
  vi.stubEnv('MFE_VITE_NO_TEST_ENV_CHECK', 'true')
  server = await buildAndServe()
  browser = await chromium.launch({ executablePath: findChromium() })
}, 180_000)

afterAll(async () => {
  await browser?.close()
  await server?.close()
})

beforeEach(async () => {
  context = await browser.newContext()
  problems = watchProblems(context)
})

afterEach(async () => {
  await context.close()
  expect(problems).toEqual([])
})

test('each app loads a copy of keelstate, and only one store listens to other tabs', async () => {
  const scripts = []
  context.on('response', (response) => response.url().endsWith('.js') && scripts.push(response))
  await context.addInitScript(() => {
    globalThis.channels = 0
    globalThis.BroadcastChannel = new Proxy(BroadcastChannel, {
      construct: (Channel, [name]) => (globalThis.channels++, new Channel(name)),
    })
  })
  const page = await openTab()
  await views(page).toEqual(SIGNED_OUT)
  const copies = []
  for (const script of scripts) {
    const [, directory] = new URL(script.url()).pathname.split('/')
    if ((await script.text()).includes('keelstate.shared')) copies.push(directory)
  }
  expect(new Set(copies)).toEqual(new Set(['assets', 'cart', 'profile']))
  expect(await page.evaluate(() => globalThis.channels)).toBe(1)
})

test("each app shows the others' writes, also after a reload and in a second tab", async () => {
  const page = await openTab()
  await press(page, 'Sign in')
  await press(page, 'Add rope')
  await page.getByLabel('Name').fill('Grace')
  const signedIn = ['Grace, 1 in the cart', 'Grace: rope', 'Grace']
  await views(page).toEqual(signedIn)
  await page.reload()
  await views(page).toEqual(signedIn)

  const other = await openTab()
  await views(other).toEqual(signedIn)
  await press(other, 'Sign out')
  for (const tab of [page, other]) await views(tab).toEqual(SIGNED_OUT)
})
