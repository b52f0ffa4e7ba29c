import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { messageOf, UsageError } from './usage-error.ts'

const INSTALLERS = {
  'pnpm-lock.yaml': 'pnpm add --save-dev',
  'yarn.lock': 'yarn add --dev',
  'bun.lock': 'bun add --dev',
  'package-lock.json': 'npm install --save-dev',
}

/** The project's copy of a package, as a URL to import. The package need not be keelstate's peer. */
export function findPeer(name: string): string | undefined {
  for (const base of [join(process.cwd(), 'package.json'), import.meta.url]) {
    try {
      return pathToFileURL(createRequire(base).resolve(name)).href
    } catch {
      // The next place may have it.
    }
  }
  return undefined
}

export function expectPeers(names: string[]): void {
  const missing = names.filter((name) => !findPeer(name))
  if (missing.length > 0) throw missingPackages('The command', missing)
}

export async function importPeer<Module>(name: string): Promise<Module> {
  try {
    return (await import(findPeer(name)!)) as Module
  } catch (error) {
    throw new UsageError(
      `${name} could not be loaded on Node ${process.versions.node}: ${messageOf(error)}\nInstall a version of it that runs on this Node, or use a newer Node.`,
    )
  }
}

export function missingPackages(subject: string, names: string[]): UsageError {
  return new UsageError(
    `${subject} needs ${names.join(', ')}, which this project does not have. Run:\n  ${findInstaller(process.cwd())} ${names.join(' ')}`,
  )
}

function findInstaller(directory: string): string {
  const found = Object.entries(INSTALLERS).find(([file]) => existsSync(join(directory, file)))
  if (found) return found[1]
  const parent = dirname(directory)
  return parent === directory ? INSTALLERS['package-lock.json'] : findInstaller(parent)
}
