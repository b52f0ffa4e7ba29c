import { existsSync, readFileSync, realpathSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { ownPath } from './layout.ts'
import { messageOf, UsageError } from './usage-error.ts'

const INSTALLERS = {
  'pnpm-lock.yaml': 'pnpm add --save-dev',
  'yarn.lock': 'yarn add --dev',
  'bun.lock': 'bun add --dev',
  'package-lock.json': 'npm install --save-dev',
}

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
export function findPeer(name: string): Peer | undefined {
  const file = [process.cwd(), ownPath('')]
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

function ancestorsOf(directory: string): string[] {
  const parent = dirname(directory)
  return parent === directory ? [directory] : [directory, ...ancestorsOf(parent)]
}

export function expectPeers(names: string[]): void {
  const missing = names.filter((name) => !findPeer(name))
  if (missing.length > 0) throw missingPackages('The command', missing)
}

export async function importPeer<Module>(name: string): Promise<Module> {
  try {
    return (await import(findPeer(name)!.url)) as Module
  } catch (error) {
    throw new UsageError(
      `${name} could not be loaded on Node ${process.versions.node}: ${messageOf(error)}\nInstall a version of it that runs on this Node, or use a newer Node.`,
    )
  }
}

export function missingPackages(
  subject: string,
  names: string[],
  specifiers: string[] = names,
): UsageError {
  return new UsageError(
    `${subject} needs ${names.join(', ')}, which this project does not have. Run:\n  ${findInstaller()} ${specifiers.join(' ')}`,
  )
}

function findInstaller(): string {
  for (const directory of ancestorsOf(process.cwd())) {
    const found = Object.entries(INSTALLERS).find(([file]) => existsSync(join(directory, file)))
    if (found) return found[1]
  }
  return INSTALLERS['package-lock.json']
}
