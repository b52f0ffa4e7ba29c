import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { openSite, watchProblems } from '../../../scripts/tooling/test-page.ts'
import { buildSample, SAMPLES } from './build.ts'

const rows = (...titles) => titles.map((title) => ({ id: title.charCodeAt(0), title }))

describe.each(Object.keys(SAMPLES))('the sample for %s', (name) => {
  let site, page, problems

  const input = (index) => page.locator('input').nth(index)
  const values = () => page.$$eval('input', (inputs) => inputs.map(({ value }) => value))
  const state = () => page.evaluate(() => sample.store.getState())
  const caret = () =>
    page.evaluate(() => [document.activeElement.value, document.activeElement.selectionStart])

  /** Writes as a sync from elsewhere would: every row is a new object. */
  async function setRows(...titles) {
    await page.evaluate((next) => sample.todos.setState(next), rows(...titles))
    await expect.poll(async () => (await values()).slice(1)).toEqual(titles)
  }

  async function putCaret(index, position) {
    await input(index).focus()
    await input(index).evaluate((element, at) => element.setSelectionRange(at, at), position)
  }

  beforeAll(async () => {
    site = await openSite(await buildSample(name), () => '<app-root></app-root>')
  }, 180_000)
  afterAll(() => site?.close())

  beforeEach(async () => {
    page = await site.browser.newPage()
    problems = watchProblems(page.context())
    await page.goto(site.url)
    await expect.poll(values).toEqual(['', 'Buy rope', 'Mend sail'])
  })

  afterEach(async () => {
    await page.close()
    expect(problems).toEqual([])
  })

  test('the form keeps text and caret, and writes without changing an earlier state', async () => {
    await input(0).focus()
    await page.keyboard.type('Ada L ')
    await putCaret(0, 3)
    await page.keyboard.type(' B.')
    expect(await caret()).toEqual(['Ada B. L ', 6])
    expect((await state()).profile).toEqual({ name: 'Ada B. L ' })
    expect(await page.evaluate(() => sample.profile.getInitialState())).toEqual({ name: '' })
    await page.evaluate(() => sample.profile.setState({ name: 'Grace' }))
    await expect.poll(() => input(0).inputValue()).toBe('Grace')
  })

  test('a row keeps text, caret and focus while others move, come and go', async () => {
    await setRows('a', 'b', 'mz', 'x', 'y')
    await putCaret(3, 1)
    await page.keyboard.type('1 ')
    await setRows('b', 'm1 z', 'x', 'y', 'a')
    await page.keyboard.type('2')
    await setRows('c', 'b', 'm1 2z', 'x', 'y', 'a')
    await page.keyboard.type('3')
    await setRows('m1 23z', 'y')
    await page.keyboard.type('4')
    expect(await caret()).toEqual(['m1 234z', 6])
    expect((await state()).todos).toEqual(rows('m1 234z', 'y'))
  })

  test('an input edits its own row after a reversal, and a removed row stays removed', async () => {
    await setRows('a', 'b', 'c')
    await setRows('c', 'b', 'a')
    await putCaret(1, 1)
    await page.keyboard.type('1')
    await putCaret(2, 1)
    await page.keyboard.type('2')
    await page.locator('button').nth(1).click()
    await expect.poll(values).toEqual(['', 'c1', 'a'])
    await putCaret(2, 1)
    await setRows('c1')
    await page.keyboard.type('lost')
    expect((await state()).todos).toEqual(rows('c1'))
  })
})
