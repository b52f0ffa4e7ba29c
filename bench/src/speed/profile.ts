import type { Profiler } from 'node:inspector'
import type { Instruments } from '../workloads/trial.ts'

const INTERVAL_MICROSECONDS = 200
const SHOWN = 15
/** Spent waiting for the command that stops the profiler. */
const WAITING = ['(idle)', '(program)']

/** Sends a command of the DevTools protocol, which Node and Chromium both speak. */
type Send = (method: string, parameters?: object) => Promise<unknown>

export interface ProfileRecorder {
  instruments: Required<Pick<Instruments, 'startProfile' | 'stopProfile'>>
  /** Prints, for each metric, the functions in whose own code most samples fell. */
  print: (entrant: string) => void
}

/** Profiles the timed stretches of a workload, and neither its warm-up nor its checks. */
export async function recordProfiles(send: Send, script: string): Promise<ProfileRecorder> {
  await send('Profiler.enable')
  await send('Profiler.setSamplingInterval', { interval: INTERVAL_MICROSECONDS })
  const sourceAt = sourcesByLine(script)
  const hitsByMetric = new Map<string, Map<string, number>>()

  const stopProfile = async (metric: string): Promise<void> => {
    const { profile } = (await send('Profiler.stop')) as Profiler.StopReturnType
    const hits = hitsByMetric.get(metric) ?? new Map<string, number>()
    hitsByMetric.set(metric, hits)
    for (const { callFrame, hitCount } of profile.nodes) {
      const { functionName, lineNumber, url } = callFrame
      if (!hitCount || WAITING.includes(functionName) || url.startsWith('node:inspector')) continue
      const place = url.endsWith('.js') ? `${sourceAt[lineNumber]} (bundle:${lineNumber + 1})` : ''
      const name = `${functionName || '(anonymous)'}  ${place}`
      hits.set(name, (hits.get(name) ?? 0) + hitCount)
    }
  }

  const print = (entrant: string): void => {
    for (const [metric, hits] of hitsByMetric) {
      const total = [...hits.values()].reduce((sum, count) => sum + count, 0)
      console.log(`\n${entrant}, ${metric}: own time, of ${total} samples`)
      for (const [name, count] of [...hits].sort((a, b) => b[1] - a[1]).slice(0, SHOWN)) {
        console.log(`${((100 * count) / total).toFixed(1).padStart(6)}%  ${name}`)
      }
    }
  }
  const startProfile = () => send('Profiler.start')
  return { instruments: { startProfile, stopProfile }, print }
}

/** esbuild puts a comment with its path above each file's code. */
function sourcesByLine(script: string): string[] {
  let source = ''
  return script.split('\n').map((line) => {
    const [, path] = /^ {2}\/\/ (\S+\.\w+)$/.exec(line) ?? []
    if (path) source = path.replace(/.*(node_modules|workloads)\/(keelstate\/dist\/)?/, '')
    return source
  })
}
