import { readFileSync } from 'node:fs'
import { extname } from 'node:path'
import { fileURLToPath } from 'node:url'

const EXTENSION = extname(fileURLToPath(import.meta.url))

/** False in keelstate's own repository, where the command runs from its TypeScript source. */
export const IS_BUILT: boolean = EXTENSION === '.js'

/** The source tree and the built package have the same layout, below different roots. */
export function ownPath(path: string): string {
  return fileURLToPath(new URL(`../../../${path}`, import.meta.url))
}

/** One of this package's modules, given its path without an extension. */
export function ownModule(path: string): string {
  return ownPath(path + EXTENSION)
}

export function ownVersion(): string {
  const manifest = ownPath(IS_BUILT ? '../package.json' : 'package.json')
  return (JSON.parse(readFileSync(manifest, 'utf8')) as { version: string }).version
}
