import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { chromium } from 'playwright-core'
import { createServer } from 'vite'
import { expect, onTestFinished, test } from 'vitest'
import { findChromium } from '../../../scripts/tooling/chromium.ts'
import { alias } from '../../../scripts/tooling/sources.ts'

test("the manual's hot reload recipe keeps the state when the store's module is edited", async () => {
  const manual = new URL('../../../docs/middleware/hot-reload.md', import.meta.url)
  // Nothing is picked, so only the recipe can carry the count over.
  const recipe = /```ts\n(.*?)```/s
    .exec(readFileSync(manual, 'utf8'))[1]
    .replace("key: 'counter'", "key: 'counter', pick: () => ({})")
  expect(recipe).toContain('pick')

  const root = mkdtempSync(join(tmpdir(), 'keelstate-hot-'))
  onTestFinished(() => rmSync(root, { recursive: true, force: true }))
  writeFileSync(join(root, 'index.html'), '<script type="module" src="/view.ts"></script>')
  writeFileSync(join(root, 'store.ts'), recipe)
  writeFileSync(
    join(root, 'view.ts'),
    "import { store } from './store.ts'\nwindow.store = store\nimport.meta.hot.accept()",
  )

  const server = await createServer({
    root,
    configFile: false,
    logLevel: 'warn',
    resolve: { alias },
    optimizeDeps: { noDiscovery: true },
    server: { host: '127.0.0.1', port: 0 },
  })
  onTestFinished(() => server.close())
  await server.listen()
  const browser = await chromium.launch({ executablePath: findChromium() })
  onTestFinished(() => browser.close())

  const page = await browser.newPage()
  const connected = page.waitForEvent('console', (message) => message.text().includes('connected'))
  await page.goto(server.resolvedUrls.local[0])
  await connected
  await page.evaluate(() => store.setState({ count: 5 }))
  writeFileSync(join(root, 'store.ts'), recipe.replace('{ count: 0 }', '{ count: 0, step: 1 }'))
  await expect.poll(() => page.evaluate(() => store.getState())).toEqual({ count: 5, step: 1 })
  expect(await page.evaluate(() => store.history.status.getState().canUndo)).toBe(false)
})
