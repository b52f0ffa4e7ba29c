import { join } from 'node:path'
import { JSDOM } from 'jsdom'
import { compile } from 'svelte/compiler'
import { build } from 'vite'
import { expect, test } from 'vitest'
import { alias } from '../../../tooling/sources.ts'

// Bundled, because that fails on an import that Svelte 5.7 does not export, and vitest would not.
test('the adapter loads on the oldest Svelte, and follows a write', async () => {
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    root: join(import.meta.dirname, '..'),
    resolve: { alias, dedupe: ['svelte'] },
    plugins: [
      {
        name: 'svelte',
        transform: (code, id) => (id.endsWith('.svelte') ? compile(code, {}).js.code : null),
      },
    ],
    build: {
      write: false,
      modulePreload: false,
      rolldownOptions: { input: join(import.meta.dirname, 'page.js'), output: { format: 'iife' } },
    },
  })
  const versions = output[0].moduleIds.flatMap((id) => /\/svelte@([\d.]+)/.exec(id)?.[1] ?? [])
  expect(new Set(versions)).toEqual(new Set(['5.7.0']))

  const { window } = new JSDOM('', { runScripts: 'outside-only' })
  window.eval(output[0].code)
  expect(window.document.body.textContent).toBe('1 and 1')
  window.page.write(2)
  expect(window.document.body.textContent).toBe('2 and 2')
}, 60_000)
