import type { FastCheck } from '../random/program.ts'
import { importPeer } from './installing.ts'
import { ownPath } from './layout.ts'
import type { Options } from './options.ts'
import { findPeer } from './peers.ts'

const NAME = 'fast-check'
const FROM = ownPath('conformance')

export async function loadFastCheck(): Promise<FastCheck | undefined> {
  return findPeer(NAME, FROM) && importPeer<FastCheck>(NAME, FROM)
}

/** A run goes on without fast-check, unless it was meant for the random programs. */
export function missesFastCheck({ seed, runs, scenarios }: Options): boolean {
  const isWanted =
    seed !== undefined || runs !== undefined || scenarios.every(({ programs }) => programs)
  return isWanted && !findPeer(NAME, FROM)
}
