import type { BrowserContextOptions, Page } from 'playwright-core'
import { afterAll, expect, onTestFinished, test } from 'vitest'
import { add, frameworks, panel, startSite } from './site.ts'

const FIRST_TODOS = [
  '[x] Lay the keel',
  '[ ] Rename this in any panel 5m',
  '[ ] Drag this to the top 1h',
]
const [KEEL, RENAME, DRAG] = FIRST_TODOS as [string, string, string]

const site = await startSite()
afterAll(site.stop)

/** Every test also fails if the console shows an error or a warning. */
async function visit(options?: BrowserContextOptions) {
  const visitor = await site.visit(options)
  onTestFinished(async () => {
    await visitor.leave()
    expect(visitor.problems).toEqual([])
  })
  return visitor
}

async function expectEverywhere(page: Page, todos: string[], names = frameworks) {
  const readLists = () =>
    page.locator('.card:has(.todos)').evaluateAll((cards) =>
      cards.map((card) => ({
        name: card.ariaLabel,
        todos: [...card.querySelectorAll('li')].map((row) => {
          const [box, title] = row.querySelectorAll('input')
          return `[${box!.checked ? 'x' : ' '}] ${title!.value}`
        }),
      })),
    )
  await expect.poll(readLists).toEqual(names.map((name) => ({ name, todos })))
}

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true })
const total = async (page: Page, name: string) =>
  Number(await page.locator(`[data-total=${name}]`).textContent())
const count = async (page: Page, framework: string, name: string) =>
  Number(await panel(page, framework).locator(`[data-count=${name}]`).textContent())

test.each(frameworks)(
  'what is added, ticked, filtered and removed in %s shows in all six',
  async (name) => {
    const { page } = await visit()
    const own = panel(page, name)

    await add(page, name, '  Hoist the sail ')
    await expectEverywhere(page, [...FIRST_TODOS, '[ ] Hoist the sail'])
    expect(await own.getByLabel('New todo').inputValue()).toBe('')

    await own.getByRole('checkbox', { name: 'Hoist the sail' }).click()
    await own.getByRole('button', { name: 'done' }).click()
    await expectEverywhere(page, ['[x] Lay the keel', '[x] Hoist the sail'])
    expect(await page.getByRole('button', { name: 'done', pressed: true }).count()).toBe(6)

    await own.getByRole('button', { name: 'Remove Lay the keel' }).click()
    await expectEverywhere(page, ['[x] Hoist the sail'])
    expect(await page.getByText('2 left, 25 min spare').count()).toBe(6)
  },
)

test.each(frameworks)(
  'a rename and a drag in %s show in all six, as one step each',
  async (name) => {
    const { page } = await visit()
    const own = panel(page, name)
    const lastChange = () => page.locator('#last-change').textContent()

    await own.getByLabel('Title').nth(1).focus()
    await page.keyboard.press('Home')
    await page.keyboard.type('1h ok ')
    const renamed = '[ ] 1h ok Rename this in any panel 5m'
    await expectEverywhere(page, [KEEL, renamed, DRAG])
    expect(await page.getByText('2 left, 35 min short').count()).toBe(6)
    expect(await lastChange()).toBe('rename')

    const handle = own.getByRole('button', { name: /^Move Drag this/ })
    await handle.hover()
    await page.mouse.down()
    await own.getByRole('listitem').nth(1).hover({ force: true })
    await expectEverywhere(page, [KEEL, DRAG, renamed])
    await own.getByRole('listitem').nth(0).hover({ force: true })
    await page.mouse.up()
    await expectEverywhere(page, [DRAG, KEEL, renamed])
    expect(await lastChange()).toBe('move')

    await handle.press('ArrowDown')
    await expectEverywhere(page, [KEEL, DRAG, renamed])
    await expect.poll(() => handle.evaluate((button) => button.matches(':focus'))).toBe(true)

    for (const todos of [[DRAG, KEEL, renamed], [KEEL, renamed, DRAG], FIRST_TODOS]) {
      await button(page, 'Undo').click()
      await expectEverywhere(page, todos)
    }
  },
)

test('undo leaves the filter alone, and the summary follows both of its stores', async () => {
  const { page } = await visit()
  await add(page, 'React', 'Moor 15m')
  await panel(page, 'Svelte').getByRole('button', { name: 'active' }).click()
  await page.getByLabel('Free time').fill('120')
  await expect.poll(() => page.getByText('3 left, 40 min spare').count()).toBe(6)
  await button(page, 'Undo').click()
  await expectEverywhere(page, [RENAME, DRAG])
  expect(await page.getByText('2 left, 55 min spare').count()).toBe(6)
  expect(await button(page, 'Undo').isDisabled()).toBe(true)
})

test('the filter is in the address, for Back, a reload and a link', async () => {
  const { page } = await visit()
  const start = page.url()
  await panel(page, 'Vue').getByRole('button', { name: 'done' }).click()
  await page.waitForURL(`${start}?filter=done`)
  await page.reload()
  await expectEverywhere(page, [KEEL])
  await page.goBack()
  await expectEverywhere(page, FIRST_TODOS)
  await page.goto(`${start}?filter=active`)
  await expectEverywhere(page, [RENAME, DRAG])
  await page.goto(`${start}?filter=nonsense`)
  await expectEverywhere(page, FIRST_TODOS)
})

test('a refused todo changes nothing, keeps its text and says why', async () => {
  const { page } = await visit()
  const refusals = [
    ['   ', 'Type something to do.'],
    ['Lay the keel', 'That is on the list already.'],
    ['x'.repeat(81), 'Keep it to 80 characters.'],
  ] as const
  for (const name of frameworks) {
    for (const [title, reason] of refusals) {
      await add(page, name, title)
      await expect.poll(() => panel(page, name).getByRole('alert').textContent()).toBe(reason)
      expect(await panel(page, name).getByLabel('New todo').inputValue()).toBe(title)
    }
  }
  await expectEverywhere(page, FIRST_TODOS)
  expect(await total(page, 'changes')).toBe(0)
})

test('undo, redo and reset reach every panel', async () => {
  const { page } = await visit()
  await add(page, 'Vue', 'Moor')
  await panel(page, 'Solid').getByRole('checkbox', { name: 'Moor' }).click()
  await button(page, 'Undo').click()
  await expectEverywhere(page, [...FIRST_TODOS, '[ ] Moor'])
  await button(page, 'Undo').click()
  await expectEverywhere(page, FIRST_TODOS)
  expect(await button(page, 'Undo').isDisabled()).toBe(true)
  await button(page, 'Redo').click()
  await expectEverywhere(page, [...FIRST_TODOS, '[ ] Moor'])
  await button(page, 'Reset').click()
  await expectEverywhere(page, FIRST_TODOS)
})

test('with the server on, edits show in all six at once, and only the refused one is taken back', async () => {
  const { page, openTab } = await visit()
  const other = await openTab()
  const status = () => page.locator('#server-status').textContent()
  // The server answers only when the test says so. Shorter timers are the frameworks' own.
  await page.evaluate(() => {
    const { setTimeout } = window
    const hold = (callback: () => void, delay = 0) =>
      delay < 1000
        ? setTimeout(callback, delay)
        : addEventListener('answer', callback, { once: true })
    Object.assign(window, { setTimeout: hold })
  })
  await page.getByRole('switch', { name: 'Slow, unreliable server' }).click()

  await add(page, 'React', 'Moor')
  await panel(page, 'Vue').getByRole('checkbox', { name: 'Moor' }).click()
  await panel(page, 'Svelte').getByRole('button', { name: 'Remove Lay the keel' }).click()
  await panel(page, 'Solid').getByLabel('Title').last().fill('Moor here')
  await add(page, 'Angular', 'x'.repeat(81))
  await expectEverywhere(page, [RENAME, DRAG, '[x] Moor here'])
  expect(await status()).toBe('Waiting for the server: 4 edits.')
  expect(await button(page, 'Undo').isDisabled()).toBe(true)
  await expectEverywhere(other, FIRST_TODOS)

  await page.evaluate(() => dispatchEvent(new Event('answer')))
  for (const tab of [page, other]) await expectEverywhere(tab, [...FIRST_TODOS, '[x] Moor here'])
  expect(await status()).toBe('The server refused an edit, so it was taken back.')
})

test('markup stays text, also after a reload', async () => {
  const { page } = await visit()
  const markup = '<img src=x onerror="console.error(1)"></script><b>{{ 1 + 1 }}</b>'
  await add(page, 'Angular', markup)
  await expectEverywhere(page, [...FIRST_TODOS, `[ ] ${markup}`])
  await page.reload()
  await expectEverywhere(page, [...FIRST_TODOS, `[ ] ${markup}`])
  expect(await page.locator('main img, main b').count()).toBe(0)
})

test('two tabs stay in step', async () => {
  const { page, openTab } = await visit()
  const other = await openTab()
  await add(page, 'React', 'From the first')
  await expectEverywhere(other, [...FIRST_TODOS, '[ ] From the first'])
  await add(other, 'Svelte', 'From the second')
  await expectEverywhere(page, [...FIRST_TODOS, '[ ] From the first', '[ ] From the second'])
})

test('an unmounted panel has no listeners, and catches up when it is mounted again', async () => {
  const { page } = await visit()
  // One subscription serves a panel's selectors, and one its focuses.
  const expectMounted = async () => {
    const readListeners = () =>
      Promise.all(frameworks.map((name) => count(page, name, 'listeners')))
    await expect.poll(readListeners).toEqual([2, 2, 2, 2, 2, 2])
    expect(await total(page, 'listeners')).toBe(12)
  }
  await expectMounted()
  for (const name of frameworks) {
    await panel(page, name).getByRole('switch').click()
    await expect.poll(() => count(page, name, 'listeners')).toBe(0)
  }
  expect(await total(page, 'listeners')).toBe(0)

  await panel(page, 'Preact').getByRole('switch').click()
  await add(page, 'Preact', 'Alone')
  await expectEverywhere(page, [...FIRST_TODOS, '[ ] Alone'], ['Preact'])
  for (const name of frameworks.filter((other) => other !== 'Preact')) {
    await panel(page, name).getByRole('switch').click()
  }
  await expectEverywhere(page, [...FIRST_TODOS, '[ ] Alone'])
  await expectMounted()
})

test('a change costs each panel one update, and only the getters that it concerns a run', async () => {
  const { page } = await visit()
  const readUpdates = () => Promise.all(frameworks.map((name) => count(page, name, 'updates')))
  const updates = await readUpdates()
  const evaluations = await total(page, 'evaluations')
  await panel(page, 'Vue').getByRole('checkbox', { name: 'Drag this' }).click()
  await expect.poll(readUpdates).toEqual(updates.map((before) => before + 1))
  expect(await total(page, 'evaluations')).toBe(evaluations + 1)
  // The list of ids and this row's minutes.
  await panel(page, 'Vue').getByLabel('Title').first().fill('Lay the keel 2h')
  await expect.poll(() => page.getByText('120 min', { exact: true }).count()).toBe(6)
  expect(await total(page, 'evaluations')).toBe(evaluations + 3)
})

test('each panel works by keyboard', async () => {
  const { page } = await visit()
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key)
  }
  for (const name of frameworks) {
    await panel(page, name).getByRole('switch').focus()
    await press('Tab', 'G', 'o', 'Enter', 'Tab', 'Tab', 'Tab', 'Space')
    await expectEverywhere(page, ['[ ] Lay the keel', ...FIRST_TODOS.slice(1), '[ ] Go'])
    // The checkbox has kept the focus, so the next stops are its own row's title and button.
    await press('Tab', 'Tab', 'Enter')
    await expectEverywhere(page, [...FIRST_TODOS.slice(1), '[ ] Go'])
    await press('Control+z', 'Control+z', 'Control+z', 'Control+Shift+z')
    await expectEverywhere(page, [...FIRST_TODOS, '[ ] Go'])
    await press('Control+z')
    await expectEverywhere(page, FIRST_TODOS)
  }
})

test('the page fits a phone, with a long todo too', async () => {
  const { page } = await visit({ viewport: { width: 320, height: 640 } })
  await add(page, 'React', 'W'.repeat(80))
  await expectEverywhere(page, [...FIRST_TODOS, `[ ] ${'W'.repeat(80)}`])
  const overflowing = await page
    .locator('html, .card')
    .evaluateAll((boxes) => boxes.filter((box) => box.scrollWidth > box.clientWidth).length)
  expect(overflowing).toBe(0)
})

test('each panel shows its own source', async () => {
  const { page } = await visit()
  for (const name of frameworks) {
    await button(page, `Source of ${name}`).click()
    expect(await page.getByRole('dialog').textContent()).toContain(
      `keelstate/${name.toLowerCase()}`,
    )
    await page.keyboard.press('Escape')
  }
})
