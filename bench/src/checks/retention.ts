// Checks that ended subscriptions leave nothing on the heap.
import { bundleWorkload } from '../speed/bundle.ts'
import { startInNode } from '../speed/hosts/node.ts'
import { stagePackage } from '../stage.ts'
import { verdict } from './verdict.ts'

/** The heap's size jumps by up to 256 KB of itself, which so many cycles make a fraction of a byte. */
const CYCLES = 400_000
/** Half a pointer: keeping anything at all per cycle costs more, and the engine's own noise less. */
const LIMIT_BYTES = 4
const SUBSCRIBERS = [
  'subscribe',
  'subscribeSelector',
  'focus',
  'byId',
  'unheldFocus',
  'combine',
  'deriveEach',
  'vueSelector',
  'reactSelector',
  'reactFocus',
]
/** These take far longer, and the least that they could keep is a hook of over 100 B. */
const SLOW_SUBSCRIBERS = ['resource', 'optimistic']
const SLOWDOWN = 20

const script = await bundleWorkload('retention', stagePackage())

/** Each in a new process: one trial's garbage, if it went during the next, would hide a leak there. */
async function measure(name: string, size = CYCLES): Promise<number> {
  const settings = { size, sampleMs: 0, warmUpMs: 0 }
  const host = await startInNode({ script, settings }, true)
  const { retained = NaN } = await host.sample('keelstate', name)
  await host.close()
  return retained
}

for (const name of [...SUBSCRIBERS, ...SLOW_SUBSCRIBERS]) {
  const scale = SLOW_SUBSCRIBERS.includes(name) ? SLOWDOWN : 1
  const retained = await measure(name, CYCLES / scale)
  verdict(retained < LIMIT_BYTES * scale, `${name} keeps ${retained.toFixed(2)} B per cycle`)
}
const leaked = await measure('leak')
verdict(leaked > LIMIT_BYTES, `a deliberate leak is seen, at ${leaked.toFixed(2)} B per cycle`)
