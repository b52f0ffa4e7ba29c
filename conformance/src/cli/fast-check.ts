import type { FastCheck } from '../random/program.ts'
import { openFastCheck } from '../random/search.ts'
import { importPeer } from './installing.ts'
import { ownPath } from './layout.ts'
import type { Options } from './options.ts'
import { findPeer } from './peers.ts'
import { UsageError } from './usage-error.ts'

const NAME = 'fast-check'
const FROM = ownPath('conformance')

export async function loadFastCheck(): Promise<FastCheck | undefined> {
  return findPeer(NAME, FROM) && importPeer<FastCheck>(NAME, FROM)
}

/** A run goes on without fast-check, unless it was meant for the random programs. */
function isWanted({ seed, runs, scenarios }: Options): boolean {
  return (seed ?? runs) !== undefined || scenarios.every(({ programs }) => programs)
}

export function missesFastCheck(options: Options): boolean {
  return isWanted(options) && !findPeer(NAME, FROM)
}

export async function expectUsableFastCheck(options: Options): Promise<void> {
  const opened = isWanted(options) && (await openFastCheck(loadFastCheck))
  if (typeof opened === 'string') throw new UsageError(opened)
}
