import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { chromium, type Browser, type BrowserContext } from 'playwright-core'
import { build, type Rollup } from 'vite'
import { findChromium } from './chromium.ts'
import { alias } from './sources.ts'

/** Bundles one entry, against the package's source, into the text of one module. */
export async function bundlePage(input: string): Promise<string> {
  const { output } = (await build({
    configFile: false,
    logLevel: 'warn',
    resolve: { alias },
    build: {
      write: false,
      minify: false,
      modulePreload: false,
      rolldownOptions: {
        input,
        output: { codeSplitting: false },
        checks: { moduleLevelDirective: false },
      },
    },
  })) as Rollup.RollupOutput
  return output[0].code
}

/** A list that fills with the uncaught errors, and the logged errors and warnings, of every tab. */
export function watchProblems(context: BrowserContext): string[] {
  const problems: string[] = []
  context.on('weberror', (failure) => problems.push(failure.error().message))
  context.on('console', (message) => {
    if (['error', 'warning'].includes(message.type())) problems.push(message.text())
  })
  return problems
}

export interface Site {
  url: string
  browser: Browser
  close: () => Promise<void>
}

/** Starts Chromium, and a loopback server whose every page is `body` followed by `script`. */
export async function openSite(
  script: string,
  body: (path: string) => string | Promise<string> = () => '',
): Promise<Site> {
  const browser = await chromium.launch({
    executablePath: findChromium(),
    ignoreDefaultArgs: ['--disable-back-forward-cache'],
  })
  const server = createServer(async ({ url = '/' }, response) => {
    const isScript = url === '/page.js'
    response.setHeader('Content-Type', `text/${isScript ? 'javascript' : 'html'}; charset=utf-8`)
    const head =
      '<!doctype html><link rel="icon" href="data:,"><script type="module" src="/page.js"></script>'
    response.end(isScript ? script : head + (await body(url)))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    browser,
    close: async () => {
      await browser.close()
      server.close()
    },
  }
}
