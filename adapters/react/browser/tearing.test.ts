import { afterAll, describe, expect, test } from 'vitest'
import { bundlePage, openSite } from '../../../scripts/tooling/test-page.ts'

const site = await openSite(await bundlePage(`${import.meta.dirname}/tearing-page.tsx`))
afterAll(site.close)

async function measure(options) {
  const page = await site.browser.newPage()
  await page.goto(site.url)
  const result = await page.evaluate((settings) => window.measure(settings), options)
  await page.close()
  expect(result.writesInMidRender).toBeGreaterThan(0)
  return result
}

describe.each([
  ['startTransition', 'mount'],
  ['startTransition', 'update'],
  ['useDeferredValue', 'mount'],
  ['useDeferredValue', 'update'],
])('with %s, on %s', (feature, moment) => {
  test('no commit shows two states, and the last shows the latest', async () => {
    const { tornCommits, shown, count } = await measure({ adapter: 'keelstate', feature, moment })
    expect(tornCommits).toBe(0)
    expect(shown).toEqual(Array(30).fill(String(count)))
  })

  test('a hook with no protection does tear on this page', async () => {
    const { tornCommits } = await measure({ adapter: 'unguarded', feature, moment })
    expect(tornCommits).toBeGreaterThan(0)
  })
})
