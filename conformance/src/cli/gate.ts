import { availableParallelism } from 'node:os'
import { createExaminer, type Examination } from '../diagnosis/examiner.ts'
import {
  reportDriver,
  reportRun,
  reportScenario,
  type DriverReport,
  type Outcome,
  type Report,
} from '../report/report.ts'
import type { Result } from '../run.ts'
import type { Handoff, Scenario } from '../scenario.ts'
import { isInScope } from '../select.ts'
import { loadFastCheck } from './fast-check.ts'
import { specFor, type Options } from './options.ts'
import type { Supervisor } from './supervisor.ts'
import { mapInLanes } from './turns.ts'
import { openWorkshop, type Workshop } from './workshop.ts'

/** A container may report all the cores of its host, and have the use of few. */
const MAX_LANES = 3

/** Builds and runs every driver. */
export async function runGate(options: Options): Promise<Report> {
  const { targets, browser, production, tier, filter } = options
  const workshop = await openWorkshop(options)
  try {
    // Logs would not say whose they are, if drivers ran side by side.
    const lanes = options.verbose ? 1 : Math.min(availableParallelism(), MAX_LANES)
    const drivers = await mapInLanes(targets, lanes, (_, index) =>
      runDriver(index, workshop, options),
    )
    const environment = browser ? 'chromium' : 'jsdom'
    return reportRun({ environment, production, requiredTier: tier, filter }, drivers)
  } finally {
    await workshop.close()
  }
}

async function runDriver(
  index: number,
  workshop: Workshop,
  options: Options,
): Promise<DriverReport> {
  const target = options.targets[index]!
  const scope = { spec: specFor(target, options), together: options.together }
  const page = await workshop.open([target], 'page')
  let server: Supervisor | undefined
  try {
    const info = await page.describe()

    const run: Examination['run'] = async (
      { id, onServer, onPage },
      { patient, programs } = {},
    ) => {
      let handoff: Handoff | undefined = programs && { html: '', programs }
      // With no server renderer, the page is the one to say what the driver lacks.
      if (onServer && info.capabilities.includes('renderToString')) {
        server ??= await workshop.open([target], 'server')
        const served = await server.run({ id, handoff })
        if (served.status !== 'pass' || !onPage) return served
        handoff = served.handoff
      }
      return page.run({ id, handoff, patient })
    }
    const { seed, runs } = options
    const examine = createExaminer({ ...info, seed, runs, loadFastCheck, run })
    const judge = (scenario: Scenario): Promise<Result> =>
      scenario.sharesPage ? workshop.runTogether(scenario.id, index) : examine(scenario)

    const outcomes: Outcome[] = []
    for (const scenario of options.scenarios.filter((each) => isInScope(each, scope))) {
      const isSkipped = options.skipped.includes(scenario)
      const result = isSkipped ? ({ status: 'skipped' } as const) : await judge(scenario)
      if (options.verbose) console.error(`${target.source} ${scenario.id} ${result.status}`)
      outcomes.push(reportScenario(scenario, result))
    }
    return reportDriver({ ...info, source: target.source }, outcomes, options.tier, scope.spec)
  } finally {
    await Promise.all([page.stop(), server?.stop()])
  }
}
