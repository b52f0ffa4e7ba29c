import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { ownPath } from './layout.ts'

interface Manifest {
  version: string
  main?: string
  exports?: Exports
}

type Exports = string | { [condition: string]: Exports | undefined }

export interface Peer {
  version: string
  /** Its main module, as a URL to import. */
  url: string
}

/**
 * The project's copy of a package, which need not be a declared peer of keelstate. Node can resolve
 * from another directory only as `require` would, and some of these packages have no such entry.
 */
export function findPeer(name: string, from: string = ownPath('')): Peer | undefined {
  const file = [process.cwd(), from]
    .flatMap(ancestorsOf)
    .map((directory) => join(directory, 'node_modules', name, 'package.json'))
    .find((path) => existsSync(path))
  if (!file) return undefined
  const { version, exports, main = 'index.js' } = JSON.parse(readFileSync(file, 'utf8')) as Manifest
  const entry = join(realpathSync(dirname(file)), findEntry(exports) ?? main)
  return { version, url: pathToFileURL(entry).href }
}

function findEntry(exports: Exports | undefined): string | undefined {
  if (typeof exports !== 'object') return exports
  return findEntry(exports['.'] ?? exports.import ?? exports.node ?? exports.default)
}

export function ancestorsOf(directory: string): string[] {
  const parent = dirname(directory)
  return parent === directory ? [directory] : [directory, ...ancestorsOf(parent)]
}
