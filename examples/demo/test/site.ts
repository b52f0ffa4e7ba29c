import { join } from 'node:path'
import { chromium, type BrowserContextOptions, type Page } from 'playwright-core'
import { build, preview } from 'vite'
import { findChromium } from '../../../scripts/tooling/chromium.ts'
import { scratchDirectory } from '../../../scripts/tooling/outside-project.ts'
import { watchProblems } from '../../../scripts/tooling/test-page.ts'

export const frameworks = ['React', 'Preact', 'Vue', 'Svelte', 'Angular', 'Solid']

export function panel(page: Page, name: string) {
  return page.getByRole('region', { name, exact: true })
}

export async function add(page: Page, name: string, title: string): Promise<void> {
  const field = panel(page, name).getByLabel('New todo')
  await field.fill(title)
  await field.press('Enter')
}

/** Builds the demo for production, serves it on this machine and starts Chromium. */
export async function startSite() {
  const executablePath = findChromium()
  const config = {
    root: join(import.meta.dirname, '..'),
    logLevel: 'warn' as const,
    build: { outDir: scratchDirectory(), emptyOutDir: true },
  }
  await build(config)
  const browser = await chromium.launch({ executablePath })
  const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } })

  return {
    /** A visitor with an empty storage. Their tabs' errors and warnings gather in `problems`. */
    async visit(options?: BrowserContextOptions) {
      const context = await browser.newContext(options)
      const problems = watchProblems(context)
      async function openTab(): Promise<Page> {
        const page = await context.newPage()
        await page.goto(server.resolvedUrls!.local[0]!)
        for (const name of frameworks) await panel(page, name).getByLabel('New todo').waitFor()
        return page
      }
      return { page: await openTab(), openTab, problems, leave: () => context.close() }
    },
    async stop() {
      await browser.close()
      await server.close()
    },
  }
}
