// The process that `startInNode` forks. It answers each entrant and trial with a sample.
import { readFileSync } from 'node:fs'
import { runInThisContext } from 'node:vm'
import type { Trials } from '../../workloads/trial.ts'
import type { Job, WorkloadGlobal } from './host.ts'

const { script, settings, withDom } = JSON.parse(process.argv[2]!) as Job & {
  withDom: boolean
}

if (withDom) {
  const { JSDOM } = await import('jsdom')
  const { window } = new JSDOM()
  const { document, Element, Node, SVGElement } = window
  Object.assign(globalThis, { window, document, Element, Node, SVGElement })
}

runInThisContext(readFileSync(script, 'utf8'), { filename: script })
const { entrants } = (globalThis as unknown as WorkloadGlobal).workload
const started: Record<string, Trials> = {}

process.on('message', async ([entrant, trial]: [string, string]) => {
  started[entrant] ??= entrants[entrant]!(settings)
  process.send!(await started[entrant][trial]!())
})
process.on('disconnect', () => process.exit())
process.send!({})
