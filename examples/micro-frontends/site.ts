import { join } from 'node:path'
import { preview, type PreviewServer } from 'vite'
import { run } from '../../scripts/tooling/outside-project.ts'

const vite = join(import.meta.dirname, 'node_modules/vite/bin/vite.js')

/** Builds each app in a process of its own, as its team would, and serves the three together. */
export function buildAndServe(): Promise<PreviewServer> {
  // The shell is first, because its output directory holds the others'.
  for (const app of ['shell', 'cart', 'profile']) {
    run(join(import.meta.dirname, app), process.execPath, vite, 'build')
  }
  const root = import.meta.dirname
  return preview({ root, configFile: false, preview: { host: '127.0.0.1', port: 0 } })
}

if (import.meta.main) (await buildAndServe()).printUrls()
