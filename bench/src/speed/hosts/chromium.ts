import { readFileSync } from 'node:fs'
import type { Browser, Page } from 'playwright-core'
import type { Instruments, Trials } from '../../workloads/trial.ts'
import { recordProfiles } from '../profile.ts'
import type { Host, Job, WorkloadGlobal } from './host.ts'

export async function startInChromium(browser: Browser, job: Job): Promise<Host> {
  // Each new page has a context, and so a renderer process, to itself.
  const page = await browser.newPage()
  const problems: string[] = []
  // A framework may catch a component's error, and only log it.
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()))
  page.on('pageerror', (error) => problems.push(error.stack ?? error.message))
  const printProfile = await addInstruments(page, job)
  await page.addScriptTag({ path: job.script })
  const startedInPage = await page.evaluateHandle((): Record<string, Trials> => ({}))
  let latest = ''
  return {
    sample: (entrant, trial) =>
      startedInPage
        .evaluate(
          async (started, asked) => {
            const { entrants } = (globalThis as unknown as WorkloadGlobal).workload
            started[asked.entrant] ??= await entrants[asked.entrant]!(asked.settings)
            return started[asked.entrant]![asked.trial]!()
          },
          { entrant: (latest = entrant), trial, settings: job.settings },
        )
        .finally(() => {
          if (problems.length > 0) throw new Error(`${entrant}, ${trial}: ${problems[0]}`)
        }),
    close: () => {
      printProfile?.(latest)
      return page.close()
    },
  }
}

/** Returns what prints the profile, if one is taken. */
async function addInstruments(page: Page, { script, processorTime, profile }: Job) {
  if (!processorTime && !profile) return undefined
  const session = await page.context().newCDPSession(page)
  const send = (method: string, parameters?: object) =>
    session.send(method as never, parameters as never)
  const recorder = profile ? await recordProfiles(send, readFileSync(script, 'utf8')) : undefined
  const instruments: Instruments = { ...recorder?.instruments }
  if (processorTime) {
    await session.send('Performance.enable')
    instruments.readProcessorTime = async () => {
      const { metrics } = await session.send('Performance.getMetrics')
      return metrics.find(({ name }) => name === 'ThreadTime')!.value * 1000
    }
  }
  for (const [name, work] of Object.entries(instruments)) await page.exposeFunction(name, work)
  return recorder?.print
}
