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
  'resource',
  'loadedResource',
  'optimistic',
  'deriveEach',
  'vueSelector',
  'reactSelector',
  'reactFocus',
]

const script = await bundleWorkload('retention', stagePackage())
const settings = { size: CYCLES, sampleMs: 0, warmUpMs: 0 }

/** Each in a new process: one trial's garbage, if it went during the next, would hide a leak there. */
async function measure(name: string): Promise<number> {
  const host = await startInNode({ script, settings }, true)
  const { retained = NaN } = await host.sample('keelstate', name)
  await host.close()
  return retained
}

for (const name of SUBSCRIBERS) {
  const retained = await measure(name)
  verdict(retained < LIMIT_BYTES, `${name} keeps ${retained.toFixed(2)} B per cycle`)
}
const leaked = await measure('leak')
verdict(leaked > LIMIT_BYTES, `a deliberate leak is seen, at ${leaked.toFixed(2)} B per cycle`)
