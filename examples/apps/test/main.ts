// Builds each app for production from the packed package, serves it and drives it in Chromium.
// Usage: npm run check -- apps [--memory] [--keep <directory>] [--filter <text>] [app ...]
//   --memory  also sends each server 10,000 requests, and fails if its heap grows with them
//   --keep    builds in this directory, where the installs stay for the next run
//   --filter  runs only the checks whose title contains this text
import assert from 'node:assert/strict'
import { join, resolve } from 'node:path'
import { after, before, describe, test } from 'node:test'
import { parseArgs } from 'node:util'
import { chromium } from 'playwright-core'
import { findChromium } from '../../../scripts/tooling/chromium.ts'
import { packTarball, scratchDirectory } from '../../../scripts/tooling/outside-project.ts'
import { apps } from './apps.ts'
import { loadChecks } from './check.ts'
import { requestPages } from './checks/cart.ts'
import { build, serve, type Deployment } from './deploy.ts'
import { Visit } from './visit.ts'

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    memory: { type: 'boolean' },
    keep: { type: 'string' },
    filter: { type: 'string', default: '' },
  },
})
const names = apps.map(({ name }) => name)
const unknown = positionals.find((name) => !names.includes(name))
if (unknown) throw new Error(`There is no app "${unknown}". Choose from ${names.join(', ')}.`)

const chosen = apps.filter(({ name }) => positionals.length === 0 || positionals.includes(name))
const checks = (await loadChecks()).filter(({ title }) => title.includes(values.filter))
if (checks.length === 0) throw new Error(`No check has "${values.filter}" in its title.`)

const root = values.keep ? resolve(values.keep) : scratchDirectory()
const tarball = packTarball()
const browser = await chromium.launch({ executablePath: findChromium() })
after(() => browser.close())

for (const app of chosen) {
  void describe(app.name, () => {
    const directory = join(root, app.name)
    let site: Deployment

    before(async () => {
      build(app, directory, tarball)
      site = await serve(app, directory)
    })
    after(() => site?.stop())

    for (const { title, appliesTo = () => true, run } of checks) {
      if (!appliesTo(app)) continue
      void test(title, () =>
        Visit.during(browser, site.url, (visit) => run(visit, { ...site, app, directory })),
      )
    }
    if (values.memory) {
      void test('the heap is flat over 10,000 requests', async (context) => {
        const [start, end] = [await heapAfter(site, 2_000), await heapAfter(site, 10_000)]
        context.diagnostic(`${app.name}: from ${start} to ${end} bytes`)
        // A store that stayed would take thousands of bytes.
        assert.ok((end - start) / 10_000 < 200)
      })
    }
    void test('the server has logged no error', () => assert.equal(site.errors(), ''))
  })
}

async function heapAfter(site: Deployment, requests: number): Promise<number> {
  for (let sent = 0; sent < requests; sent += 50) await requestPages(site.url, sent, 50)
  return site.measureHeap()
}
