import type { Browser } from 'playwright-core'
import { launchChromium } from '../browser.ts'
import { formatBytes, formatTiming } from '../report/format.ts'
import { publishResults } from '../report/publish.ts'
import { judgeTargets } from '../report/targets.ts'
import { stagePackage } from '../stage.ts'
import { bundleWorkload } from './bundle.ts'
import { nameOf } from './cases.ts'
import { startInChromium } from './hosts/chromium.ts'
import type { Host } from './hosts/host.ts'
import { startInNode } from './hosts/node.ts'
import { measure, tryOut, type CaseResult } from './measure.ts'
import { readOptions } from './options.ts'
import { describeSetting } from './setting.ts'

const { cases, timing, smoke, isFull, publish } = readOptions()
const stage = stagePackage()
const results: Record<string, CaseResult> = {}
let browser: Browser | undefined

for (const each of cases) {
  const started = performance.now()
  const script = await bundleWorkload(each.workload, stage)
  if (each.host === 'chromium') browser ??= await launchChromium()
  const job = { script, settings: { size: each.size, ...timing } }
  const start = (): Promise<Host> =>
    each.host === 'chromium'
      ? startInChromium(browser!, job)
      : startInNode(job, each.host === 'jsdom')
  if (smoke) await tryOut(each, await start())
  else results[nameOf(each)] = await measure(each, start)
  const seconds = Math.round((performance.now() - started) / 1000)
  console.log(`${nameOf(each)}: output correct for ${each.entrants.join(', ')} (${seconds} s)`)
  if (!smoke) printTable(results[nameOf(each)]!)
}
const setting = describeSetting(browser?.version())
await browser?.close()

if (isFull) console.table(judgeTargets(results))
if (publish) publishResults('speed', { setting, cases: results })

function printTable(result: CaseResult): void {
  const baseline = result.none?.heap?.median
  const formatHeap = (bytes: number): string =>
    baseline ? formatBytes(bytes - baseline) : `${formatBytes(bytes)} with the DOM`
  const rows = Object.entries(result).map(([entrant, metrics]) => {
    const cells = Object.entries(metrics).map(([metric, summary]) => [
      metric,
      metric === 'heap' ? formatHeap(summary.median) : formatTiming(summary),
    ])
    return [entrant, Object.fromEntries(cells)]
  })
  console.table(Object.fromEntries(rows))
}
