import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Result } from '../run.ts'
import { bundle, type Side } from './bundle.ts'
import { expectUsableFastCheck, missesFastCheck } from './fast-check.ts'
import { browserHost, launchChromium } from './hosts/browser.ts'
import { childHost } from './hosts/child.ts'
import type { Host } from './hosts/host.ts'
import { findMissingImports } from './imports.ts'
import { MissingPackages } from './installing.ts'
import type { Options } from './options.ts'
import { findPeer } from './peers.ts'
import { supervise, type Supervisor } from './supervisor.ts'
import type { Target } from './targets.ts'
import { oneAtATime } from './turns.ts'

/** What the drivers of one run have in common: the bundles, the browser and the shared page. */
export interface Workshop {
  /** Builds the drivers, and gives them a host of their own, which the caller stops. */
  open(targets: Target[], side: Side): Promise<Supervisor>
  /** Runs one driver's scenario in the page that holds them all. */
  runTogether(id: string, index: number): Promise<Result>
  close(): Promise<void>
}

type Build = (targets: Target[], side: Side) => Promise<string>

export async function openWorkshop(options: Options): Promise<Workshop> {
  const { timeout, verbose } = options
  const build = createBuilder(options)
  await expectPackages(options, build)
  const browser = options.browser ? await launchChromium() : undefined

  const newHost = (side: Side): Host => {
    if (side === 'server') return childHost(verbose)
    return browser ? browserHost(browser, verbose) : childHost(verbose, findPeer('jsdom')!.url)
  }
  const open: Workshop['open'] = async (targets, side) =>
    supervise(newHost(side), { targets, side, timeout, bundle: await build(targets, side) })
  let shared: Supervisor | undefined

  return {
    open,
    runTogether: oneAtATime(async (id, index) => {
      shared ??= await open(options.targets, 'page')
      return shared.run({ id }, index)
    }),
    async close() {
      await shared?.stop()
      await browser?.close()
    },
  }
}

function createBuilder(options: Options): Build {
  const directory = mkdtempSync(join(tmpdir(), 'keelstate-conformance-'))
  process.on('exit', () => rmSync(directory, { recursive: true, force: true }))
  // Several drivers may come from one file.
  const bundles = new Map<string, string>()
  // Some Vite plugins keep state in their modules, so builds take turns.
  return oneAtATime(async (targets, side) => {
    const key = JSON.stringify([side, ...targets.map(({ file }) => file)])
    if (!bundles.has(key)) bundles.set(key, await bundle(targets, side, directory, options))
    return bundles.get(key)!
  })
}

/** Builds every driver before any runs, so that one message can name all that is missing. */
async function expectPackages(options: Options, build: Build): Promise<void> {
  const { targets, browser } = options
  const missing = ['vite', browser ? 'playwright-core' : 'jsdom'].filter((name) => !findPeer(name))
  if (missesFastCheck(options)) missing.push('fast-check')
  const faults: unknown[] = []
  for (const target of targets) {
    try {
      if (missing.includes('vite')) missing.push(...findMissingImports(target))
      else await build([target], 'page')
    } catch (error) {
      if (error instanceof MissingPackages) missing.push(...error.names)
      else faults.push(error)
    }
  }
  if (missing.length > 0) throw new MissingPackages(missing)
  if (faults.length > 0) throw faults[0]
  await expectUsableFastCheck(options)
}
