import { statSync } from 'node:fs'
import { resolve } from 'node:path'
import { ownModule } from './layout.ts'
import { UsageError } from './usage-error.ts'

export const SHIPPED: string[] = ['react', 'preact', 'vue', 'svelte', 'angular', 'solid', 'lit']

/** A driver to run. */
export interface Target {
  /** The argument, as it was typed. */
  source: string
  file: string
  exportName: string
  /** Set for one of keelstate's own drivers. */
  framework?: string
}

/** Reads `file`, `react` or `keelstate/react/driver`, each with an optional `#export`. */
export function findTarget(source: string): Target {
  const [, path = source, exportName = 'default'] = /^(.+)#([\w$]+)$/.exec(source) ?? []
  const framework = SHIPPED.find((name) => path === name || path === `keelstate/${name}/driver`)
  if (framework) {
    return { source, exportName, framework, file: ownModule(`adapters/${framework}/driver/index`) }
  }
  if (isFile(path)) return { source, exportName, file: resolve(path) }
  throw new UsageError(
    `There is no driver file at ${resolve(path)}. Give the path of a file that default-exports a driver, or one of ${SHIPPED.join(', ')}.`,
  )
}

export function isFile(path: string): boolean {
  try {
    return statSync(path).isFile()
  } catch {
    return false
  }
}

/** The subject of a message about a bundle. */
export function nameDrivers(targets: Target[]): string {
  return `The driver${targets.length > 1 ? 's' : ''} ${targets.map(({ source }) => source).join(', ')}`
}
