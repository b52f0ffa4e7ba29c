// The process that `startInNode` forks. It answers each entrant and trial with a sample.
import { readFileSync } from 'node:fs'
import { runInThisContext } from 'node:vm'
import type { Instruments, Trials } from '../../workloads/trial.ts'
import { recordProfiles } from '../profile.ts'
import type { Job, WorkloadGlobal } from './host.ts'

const job = JSON.parse(process.argv[2]!) as Job & { withDom: boolean }
const source = readFileSync(job.script, 'utf8')
const started: Record<string, Trials> = {}

if (job.withDom) {
  const { JSDOM } = await import('jsdom')
  const { window } = new JSDOM()
  const { document, Element, Node, SVGElement } = window
  Object.assign(globalThis, { window, document, Element, Node, SVGElement })
}
if (job.processorTime) {
  ;(globalThis as Instruments).readProcessorTime = () => {
    const { user, system } = process.threadCpuUsage()
    return (user + system) / 1000
  }
}
if (job.profile) {
  const session = new (await import('node:inspector/promises')).Session()
  session.connect()
  const { instruments, print } = await recordProfiles(session.post.bind(session), source)
  Object.assign(globalThis, instruments)
  process.on('disconnect', () => print(Object.keys(started).join()))
}

runInThisContext(source, { filename: job.script })
const { entrants } = (globalThis as unknown as WorkloadGlobal).workload

process.on('message', async ([entrant, trial]: [string, string]) => {
  started[entrant] ??= await entrants[entrant]!(job.settings)
  process.send!(await started[entrant][trial]!())
})
process.on('disconnect', () => process.exit())
process.send!({})
