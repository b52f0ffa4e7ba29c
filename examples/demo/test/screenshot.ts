// Takes the README's picture again: node examples/demo/test/screenshot.ts
import { join } from 'node:path'
import { add, panel, startSite } from './site.ts'

const site = await startSite()
const { page } = await site.visit({
  viewport: { width: 1280, height: 800 },
  deviceScaleFactor: 1.5,
  colorScheme: 'dark',
})
await add(page, 'Svelte', 'Added in Svelte 20m')
await panel(page, 'Angular').getByLabel('Title').nth(1).fill('Renamed in Angular 5m')
await page.mouse.move(0, 0)
await page.screenshot({
  path: join(import.meta.dirname, '../../../docs/demo.png'),
  fullPage: true,
  // Hiding the caret restyles each field, which the panels would count as an update.
  caret: 'initial',
})
await site.stop()
