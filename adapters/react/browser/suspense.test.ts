import { createElement } from 'react'
import { renderToString } from 'react-dom/server'
import { afterAll, afterEach, beforeEach, expect, test } from 'vitest'
import { bundlePage, openSite, watchProblems } from '../../../scripts/tooling/test-page.ts'
import { App } from './suspense-app.tsx'

const script = await bundlePage(`${import.meta.dirname}/suspense-page.tsx`)
const site = await openSite(
  script,
  () => `<div id="root">${renderToString(createElement(App))}</div>`,
)
afterAll(site.close)

let [page, logged] = [undefined, []]

beforeEach(async () => {
  page = await site.browser.newPage()
  logged = watchProblems(page.context())
  await page.goto(site.url)
  await write('live a', 'live b')
  await expect.poll(() => page.textContent('#early')).toBe('live a')
})

afterEach(async () => {
  expect([...logged, ...(await page.evaluate(() => app.errors))]).toEqual([])
  await page.close()
})

const write = (a, b) => page.evaluate((state) => app.store.setState(state), { a, b })

test('a boundary that hydrates after the store has moved on keeps its node, then goes live', async () => {
  expect(await page.textContent('#late')).toBe('server a')
  await page.evaluate(() => app.openGate())
  await expect.poll(() => page.textContent('#late')).toBe('live a')
  expect(await page.evaluate(() => document.getElementById('late') === app.serverNode)).toBe(true)
})

test("a discarded render's selector never takes effect", async () => {
  await page.evaluate(() => app.startTransition(() => app.controls.pick('b')))
  await expect.poll(() => page.evaluate(() => app.controls.lastRendered)).toBe('b')
  await write('changed a', 'live b')
  await expect.poll(() => page.textContent('#early')).toBe('changed a')
})
