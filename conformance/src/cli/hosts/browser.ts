import type * as Playwright from 'playwright-core'
import type { SessionGlobal } from '../../session.ts'
import { findChromium } from '../../../../scripts/tooling/chromium.ts'
import { importPeer } from '../installing.ts'
import { messageOf, orWrongUse, UsageError } from '../usage-error.ts'
import type { Host } from './host.ts'

// Nothing listens here. Each request is answered or refused before it leaves the browser.
const PAGE_URL = 'http://127.0.0.1/'
const BUNDLE_URL = `${PAGE_URL}bundle.js`
const PAGE = '<!doctype html><html><head><meta charset="utf-8"></head><body></body></html>'

export async function launchChromium(): Promise<Playwright.Browser> {
  const executablePath = orWrongUse(() => findChromium())
  const playwright = await importPeer<typeof Playwright>('playwright-core')
  const args = ['--js-flags=--expose-gc']
  return playwright.chromium.launch({ executablePath, args }).catch((error: unknown) => {
    throw new UsageError(
      `${executablePath} did not start: ${messageOf(error)}\nSet CHROMIUM_PATH to a Chromium or Chrome that runs here.`,
    )
  })
}

/** A page in a browser context of its own, whose process ends when the context is closed. */
export function browserHost(browser: Playwright.Browser, verbose: boolean): Host {
  let page: Playwright.Page | undefined

  const stop = async (): Promise<void> => {
    const context = page?.context()
    page = undefined
    await context?.close()
  }

  return {
    stop,
    async load(bundle) {
      // Navigating gives fresh globals, and takes a fraction of the time of a new process.
      page ??= await openPage(browser, verbose)
      await page.unrouteAll()
      await page.route('**/*', (route) => {
        const url = route.request().url()
        if (url === PAGE_URL) return route.fulfill({ contentType: 'text/html', body: PAGE })
        if (url !== BUNDLE_URL) return route.abort()
        return route.fulfill({ contentType: 'text/javascript', path: bundle })
      })
      await page.goto(PAGE_URL)
      // What a framework logs as it starts is no fault of the first scenario, hence the wait.
      await page
        .evaluate(`import('${BUNDLE_URL}').then(() => new Promise((done) => setTimeout(done)))`)
        .catch(rethrowPlainly)
    },
    async ask(request) {
      const answer = await page!
        .evaluate(
          (text) => (globalThis as SessionGlobal).keelstateConformance!(text),
          JSON.stringify(request),
        )
        .catch(rethrowPlainly)
      const result = JSON.parse(answer) as { status?: string }
      // What a failure left behind may never let the page navigate.
      if (result.status === 'fail') await stop()
      return result
    },
  }
}

async function openPage(browser: Playwright.Browser, verbose: boolean): Promise<Playwright.Page> {
  const page = await (await browser.newContext()).newPage()
  if (verbose) page.on('console', (message) => console.error(message.text()))
  return page
}

function rethrowPlainly(error: unknown): never {
  // Playwright puts the page's stack in the message.
  const stack = messageOf(error)
  const message = stack.replace(/^page\.evaluate: (\w*Error: )?|\n\s+at .*/g, '')
  throw Object.assign(new Error(message), { stack })
}
