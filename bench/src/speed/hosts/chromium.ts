import type { Browser } from 'playwright-core'
import type { Trials } from '../../workloads/trial.ts'
import type { Host, Job, WorkloadGlobal } from './host.ts'

export async function startInChromium(browser: Browser, { script, settings }: Job): Promise<Host> {
  // Each new page has a context, and so a renderer process, to itself.
  const page = await browser.newPage()
  await page.addScriptTag({ path: script })
  const startedInPage = await page.evaluateHandle((): Record<string, Trials> => ({}))
  return {
    sample: (entrant, trial) =>
      startedInPage.evaluate(
        (started, asked) => {
          const { entrants } = (globalThis as unknown as WorkloadGlobal).workload
          const trials = (started[asked.entrant] ??= entrants[asked.entrant]!(asked.settings))
          return trials[asked.trial]!()
        },
        { entrant, trial, settings },
      ),
    close: () => page.close(),
  }
}
