import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import {
  reportDriver,
  reportRun,
  reportScenario,
  type DriverReport,
  type Report,
} from '../report/report.ts'
import type { Result } from '../run.ts'
import { bundle, type Side } from './bundle.ts'
import { browserHost, launchChromium } from './hosts/browser.ts'
import { childHost } from './hosts/child.ts'
import type { Host } from './hosts/host.ts'
import type { Options } from './options.ts'
import { expectPeers, findPeer } from './peers.ts'
import { supervise, type Supervisor } from './supervisor.ts'
import type { Target } from './targets.ts'

type Open = (target: Target, side: Side) => Promise<Supervisor>

/** Builds and runs every driver. */
export async function runGate(options: Options): Promise<Report> {
  const { tier, filter, timeout, verbose } = options
  expectPeers(['vite', options.browser ? 'playwright-core' : 'jsdom'])
  const directory = mkdtempSync(join(tmpdir(), 'keelstate-conformance-'))
  process.on('exit', () => rmSync(directory, { recursive: true, force: true }))
  const browser = options.browser ? await launchChromium() : undefined

  const newHost = (side: Side): Host => {
    if (side === 'server') return childHost(verbose)
    return browser ? browserHost(browser, verbose) : childHost(verbose, findPeer('jsdom')!.url)
  }
  // Several drivers may come from one file.
  const bundles = new Map<string, string>()
  const open: Open = async (target, side) => {
    const key = `${side} ${target.file}`
    if (!bundles.has(key)) bundles.set(key, await bundle(target, side, directory, options))
    return supervise(newHost(side), { target, side, timeout, bundle: bundles.get(key)! })
  }

  try {
    const drivers: DriverReport[] = []
    for (const target of options.targets) drivers.push(await runDriver(target, open, options))
    const environment = browser ? 'chromium' : 'jsdom'
    return reportRun({ environment, requiredTier: tier, filter }, drivers)
  } finally {
    await browser?.close()
  }
}

async function runDriver(target: Target, open: Open, options: Options): Promise<DriverReport> {
  const page = await open(target, 'page')
  let server: Supervisor | undefined
  try {
    const info = await page.describe()
    const results = []
    for (const scenario of options.scenarios) {
      let result: Result = { status: 'pass' }
      // With no server renderer, the page is the one to say what the driver lacks.
      const isOnServer = scenario.onServer && info.rendersOnServer
      if (isOnServer) {
        server ??= await open(target, 'server')
        result = await server.run(scenario.id)
      }
      if (result.status === 'pass' && (scenario.onPage || !isOnServer)) {
        result = await page.run(scenario.id, result.handoff)
      }
      if (options.verbose) console.error(`${target.source} ${scenario.id} ${result.status}`)
      results.push(reportScenario(scenario, result))
    }
    return reportDriver({ ...info, source: target.source }, results, options.tier)
  } finally {
    await Promise.all([page.stop(), server?.stop()])
  }
}
