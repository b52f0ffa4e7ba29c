// What the command says about a package that is missing or does not load.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { ancestorsOf, findPeer } from './peers.ts'
import { messageOf, UsageError } from './usage-error.ts'
import { toInstallable } from './versions.ts'

const INSTALLERS = {
  'pnpm-lock.yaml': 'pnpm add --save-dev',
  'yarn.lock': 'yarn add --dev',
  'bun.lock': 'bun add --dev',
  'package-lock.json': 'npm install --save-dev',
}

/** Yarn does not install a package's peers, and these are ones that few projects have. */
const PEERS: Record<string, string[] | undefined> = {
  '@testing-library/react': ['@testing-library/dom'],
  '@angular/core': ['rxjs'],
}

export class MissingPackages extends UsageError {
  readonly names: string[]

  constructor(names: string[]) {
    const peers = names.flatMap((name) => PEERS[name] ?? []).filter((peer) => !findPeer(peer))
    const all = [...new Set([...names, ...peers])]
    super(`This run needs ${all.join(', ')}, which this project does not have. ${howToGet(all)}`)
    this.names = names
  }
}

export async function importPeer<Module>(name: string, from?: string): Promise<Module> {
  try {
    return (await import(findPeer(name, from)!.url)) as Module
  } catch (error) {
    throw new UsageError(describeUnfit(name, error))
  }
}

export function describeUnfit(name: string, error: unknown): string {
  return `${name} ${findPeer(name)?.version} does not start on Node ${process.versions.node}: ${messageOf(error)}\nUse a newer Node, or a version that runs on this one. ${howToGet([name])}`
}

function howToGet(names: string[]): string {
  return `Run:\n  ${findInstaller()} ${names.map((name) => toInstallable(name)).join(' ')}`
}

function findInstaller(): string {
  for (const directory of ancestorsOf(process.cwd())) {
    const found = Object.entries(INSTALLERS).find(([file]) => existsSync(join(directory, file)))
    if (found) return found[1]
  }
  return INSTALLERS['package-lock.json']
}
