import { isDeepStrictEqual } from 'node:util'
import { launchChromium } from '../browser.ts'
import { formatBytes, formatTiming } from '../report/format.ts'
import { publishResults } from '../report/publish.ts'
import { medianOf, mergeSpeed, readResults, type SpeedResults } from '../report/results.ts'
import { frameworkTargets, isMet, otherTargets } from '../report/targets.ts'
import { measureSizes } from '../size/measure.ts'
import { stagePackage } from '../stage.ts'
import { bundleWorkload } from './bundle.ts'
import { CASES, FRAMEWORKS, nameOf, type Case } from './cases.ts'
import { startInChromium } from './hosts/chromium.ts'
import type { Host } from './hosts/host.ts'
import { startInNode } from './hosts/node.ts'
import { measure, tryOut, type CaseResult } from './measure.ts'
import { readOptions } from './options.ts'
import { describeSetting, isMachineBusy } from './setting.ts'

const { cases, timing, instruments, smoke, publish } = readOptions()
const isBusy = publish && (await isMachineBusy())
if (isBusy) console.warn('The machine is busy, so the docs will call these figures provisional.')
const stage = stagePackage()
const browser = await launchChromium()
const run: SpeedResults = {
  setting: describeSetting(browser.version()),
  provisional: [],
  cases: {},
}
const scripts: Record<string, string> = {}

try {
  if (publish && cases.length < CASES.length) expectRecordedSetting()
  for (const each of cases) await runCase(each)
} finally {
  await browser.close()
}
if (!smoke) printTargets()
if (publish) {
  const speed = mergeSpeed(readResults().speed, run, CASES.map(nameOf))
  publishResults({ speed, size: await measureSizes(stage) })
}

/** The page names one machine and one set of versions, so it cannot show figures from two. */
function expectRecordedSetting(): void {
  if (isDeepStrictEqual({ ...readResults().speed.setting, date: run.setting.date }, run.setting))
    return
  throw new Error('The recorded run had another machine or other versions. Publish without --case.')
}

async function runCase(each: Case): Promise<void> {
  const started = performance.now()
  const name = nameOf(each)
  const script = (scripts[each.workload] ??= await bundleWorkload(each.workload, stage))
  const settings = { ...timing, size: each.size, sampleMs: each.sampleMs ?? timing.sampleMs }
  const job = { script, settings, ...instruments }
  const start = (): Promise<Host> =>
    each.host === 'chromium'
      ? startInChromium(browser, job)
      : startInNode(job, each.host === 'jsdom')
  if (smoke) await tryOut(each, await start())
  else run.cases[name] = await measure(each, start)

  const isShortened = CASES.some((full) => nameOf(full) === name && each.launches < full.launches)
  if (isBusy || isShortened || instruments.processorTime) run.provisional.push(name)
  const seconds = Math.round((performance.now() - started) / 1000)
  console.log(`${name}: output correct for ${each.entrants.join(', ')} (${seconds} s)`)
  if (!smoke) printTable(run.cases[name]!)
}

function printTable(result: CaseResult): void {
  const formatHeap = (entrant: string): string =>
    result.none
      ? formatBytes(medianOf(result, entrant, 'heap'))
      : `${formatBytes(result[entrant]!.heap!.median)} with the DOM`
  const rows = Object.entries(result).map(([entrant, metrics]) => {
    const cells = Object.entries(metrics).map(([metric, summary]) => [
      metric,
      metric === 'heap' ? formatHeap(entrant) : formatTiming(summary),
    ])
    return [entrant, Object.fromEntries(cells)]
  })
  console.table(Object.fromEntries(rows))
}

/** Prints the targets that this run measured. */
function printTargets(): void {
  const groups = Object.entries(FRAMEWORKS).map(
    ([name, { title }]) => [`${title}: `, frameworkTargets(run.cases, name)] as const,
  )
  for (const [prefix, targets] of [...groups, ['', otherTargets(run.cases)] as const]) {
    for (const target of targets.filter(({ ratio }) => !Number.isNaN(ratio))) {
      const figures = `${target.ratio.toFixed(2)} of ${target.limit.toFixed(2)}`
      console.log(
        `${isMet(target) ? 'met   ' : 'MISSED'} ${figures}  ${prefix}${target.comparison}`,
      )
    }
  }
}
