// Checks that ended subscriptions leave nothing on the heap.
import { bundleWorkload } from '../speed/bundle.ts'
import { startInNode } from '../speed/hosts/node.ts'
import { stagePackage } from '../stage.ts'
import { verdict } from './verdict.ts'

const CYCLES = 100_000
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

const script = await bundleWorkload('retention', stagePackage())
const settings = { size: CYCLES, sampleMs: 0, warmUpMs: 0 }
const host = await startInNode({ script, settings }, true)

for (const name of SUBSCRIBERS) {
  const { retained = NaN } = await host.sample('keelstate', name)
  verdict(retained < LIMIT_BYTES, `${name} keeps ${retained.toFixed(2)} B per cycle`)
}
const { retained = NaN } = await host.sample('keelstate', 'leak')
verdict(retained > LIMIT_BYTES, `a deliberate leak is seen, at ${retained.toFixed(2)} B per cycle`)
await host.close()
