import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, afterEach, beforeEach, expect, test } from 'vitest'
import { repository, run } from '../../../../scripts/tooling/outside-project.ts'
import { bundlePage, openSite, watchProblems } from '../../../../scripts/tooling/test-page.ts'

const member = join(import.meta.dirname, '..')
// The templates are checked against the built package's types.
run(repository, process.execPath, 'scripts/build.mjs')
run(member, join(member, 'node_modules/.bin/ngc'))

const { render } = await import(join(member, 'dist/server.js'))
const html = await render()
const site = await openSite(await bundlePage(join(member, 'dist/page.js')), () => html)
afterAll(site.close)

let [page, logged] = [undefined, []]

beforeEach(async () => {
  page = await site.browser.newPage()
  logged = watchProblems(page.context())
  await page.goto(site.url)
})

afterEach(async () => {
  expect(logged).toEqual([])
  await page.close()
})

test('a component compiled ahead of time selects by a required signal input', async () => {
  expect(readFileSync(join(member, 'dist/app.js'), 'utf8')).toContain('ɵɵdefineComponent')
  expect(html).toContain('first, first')
  await expect.poll(() => page.textContent('p')).toBe('stored first, stored first')
  await page.click('button')
  await expect.poll(() => page.textContent('p')).toBe('stored second, stored second')
  await page.evaluate(() => app.store.setState({ labels: ['', 'written'] }))
  await expect.poll(() => page.textContent('p')).toBe('written, written')
})

test('a lazy route hydrates with the server state, after the rest has gone live', async () => {
  await expect.poll(() => page.textContent('output')).toBe('stored first')
  expect(await page.evaluate(() => app.selectedLate)).toEqual(['first', 'stored first'])
  expect(await page.evaluate(() => document.querySelector('output') === app.serverNode)).toBe(true)
})
