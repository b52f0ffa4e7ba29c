import { globSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { App } from './apps.ts'
import type { Deployment } from './deploy.ts'
import type { Visit } from './visit.ts'

export interface Check {
  title: string
  appliesTo?: (app: App) => boolean | undefined
  run: (visit: Visit, site: Deployment & { app: App; directory: string }) => Promise<void>
}

/** Every module in `checks/` exports a list of them as `checks`. */
export async function loadChecks(): Promise<Check[]> {
  const files = globSync(join(import.meta.dirname, 'checks/*.ts')).toSorted()
  const modules = files.map(async (file) => {
    const { checks } = (await import(pathToFileURL(file).href)) as { checks?: Check[] }
    if (!checks) throw new Error(`${file} must export its checks as "checks".`)
    return checks
  })
  return (await Promise.all(modules)).flat()
}
