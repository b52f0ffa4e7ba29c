import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { chromium } from 'playwright-core'
import { expect, onTestFinished, test } from 'vitest'
import { findChromium } from '../../scripts/tooling/chromium.ts'
import { watchProblems } from '../../scripts/tooling/test-page.ts'
import { formatHtml } from '../src/report/html.ts'
import { reportRun } from '../src/report/report.ts'
import { driverOf, failure, HOSTILE } from '../test/fixtures/reports.ts'
import { scratchDirectory } from '../test/run-node.ts'

test("the HTML report opens from a file alone, and a driver's text stays text", async () => {
  const report = reportRun({ environment: 'jsdom', requiredTier: 'basic', filter: [HOSTILE] }, [
    driverOf('basic', { '2.1': { status: 'inapplicable', reason: HOSTILE } }),
    driverOf('basic', { '2.1': failure(HOSTILE) }, { name: HOSTILE }),
    driverOf('basic', { '2.1': { status: 'skipped' } }),
  ])
  const file = join(scratchDirectory(), 'report.html')
  writeFileSync(file, formatHtml(report))
  const browser = await chromium.launch({ executablePath: findChromium() })
  onTestFinished(() => browser.close())
  const page = await browser.newPage()
  const problems = watchProblems(page.context())
  const requests: string[] = []
  page.on('request', (request) => requests.push(request.url()))
  await page.goto(pathToFileURL(file).href)

  expect(await page.locator('img, script').count()).toBe(0)
  expect(await page.title()).toBe('Failed: keelstate conformance')
  expect(await page.locator('#rules thead th').allTextContents()).toContain(HOSTILE)
  const row = page.getByRole('row', { name: /^2\.1 / })
  const cells = row.locator('td:nth-last-child(-n+3)')
  expect(await cells.allTextContents()).toEqual(['not applicable', 'failed', 'skipped'])
  expect(await cells.first().getAttribute('title')).toBe(`not applicable: ${HOSTILE}`)

  await row.getByRole('link').click()
  expect(await page.locator(':target dd').allInnerTexts()).toEqual([
    'the listeners left',
    '0',
    HOSTILE,
    'The function that subscribe returns is never called.',
  ])
  expect(requests).toEqual([pathToFileURL(file).href])
  expect(problems).toEqual([])
})
