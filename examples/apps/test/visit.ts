import assert from 'node:assert/strict'
import type { Browser, Page } from 'playwright-core'
import { watchProblems } from '../../../scripts/tooling/test-page.ts'
import { until } from './deploy.ts'

/** One visitor's tab. Every view in the apps is a button whose title and text are the summary. */
export class Visit {
  readonly page: Page
  /** The errors and warnings so far. Any that is left in it at the end fails the test. */
  readonly problems: string[]

  constructor(page: Page, problems: string[]) {
    this.page = page
    this.problems = problems
  }

  static async during(browser: Browser, url: string, work: (visit: Visit) => Promise<void>) {
    const context = await browser.newContext({ baseURL: url })
    try {
      const problems = watchProblems(context)
      await work(new Visit(await context.newPage(), problems))
      assert.deepEqual(problems, [])
    } finally {
      await context.close()
    }
  }

  /** Preact and Solid keep a wrong attribute in silence, so the title is checked with the text. */
  async expectViews(summary: string, selector = 'button:not(footer *)'): Promise<void> {
    let shown: string[] = []
    const read = (views: HTMLElement[]) => views.flatMap((view) => [view.title, view.textContent])
    await until(`"${summary}"`, async () => {
      // After a click, Chromium may run no idle callback, and so hydrate nothing, until a frame.
      await this.page.evaluate(() => void requestAnimationFrame(() => {}))
      shown = await this.page.locator(selector).filter({ visible: true }).evaluateAll(read)
      return shown.length > 0 && shown.every((text) => text === summary)
    }).catch((cause: unknown) => {
      throw new Error(`The views show ${JSON.stringify(shown)}. ${this.problems.join('\n')}`, {
        cause,
      })
    })
  }

  /** A click before hydration is lost, and a second one changes nothing, so it is repeated. */
  async addRope(): Promise<void> {
    const button = this.page.locator('button').first()
    await until('a click to count', async () => {
      await button.click()
      return (await button.textContent())!.endsWith('rope')
    })
    await until('the save', () => this.page.evaluate(() => 'cart' in localStorage))
  }

  /** Follows a link, and fails if that loads a new document. */
  async follow(name: string, summary: string): Promise<void> {
    const start = await this.page.evaluate(() => performance.timeOrigin)
    await this.page.getByRole('link', { name }).click()
    await this.expectViews(summary)
    assert.equal(await this.page.evaluate(() => performance.timeOrigin), start)
  }

  async expectFooter(summary: string): Promise<void> {
    await this.page.evaluate(() => scrollTo(0, document.body.scrollHeight))
    await this.expectViews(summary, 'button')
  }
}
