// These work on the pages of Playwright and of Puppeteer alike. `app` is what page.ts sets up.
export const itemsOf = (page) => page.evaluate(() => app.store.getState().items)
export const ready = (page) => page.evaluate(() => app.store.persist.ready)
export const addAndFlush = (page, item: string) =>
  page.evaluate((title) => (app.add(title), app.store.persist.flush()), item)

export async function openIn(context, url: string) {
  const page = await context.newPage()
  await page.goto(url)
  await ready(page)
  return page
}
