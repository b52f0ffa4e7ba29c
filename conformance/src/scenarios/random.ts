import type { Capability } from '../driver.ts'
import type { Page } from '../harness/page.ts'
import type { Program } from '../random/program.ts'
import { bindingPrograms } from '../random/bindings-plan.ts'
import { runBindings } from '../random/bindings-run.ts'
import { heldPrograms, runHeld } from '../random/held.ts'
import { planTree } from '../random/tree-plan.ts'
import { runTree } from '../random/tree-run.ts'
import { treeWishes } from '../random/tree-wishes.ts'
import type { Group, Scenario, Tier } from '../scenario.ts'

function onEach<Kind extends Program>(
  run: (page: Page, program: Kind) => Promise<void>,
): Scenario['onPage'] {
  return async (page, { programs }) => {
    for (const program of programs!) await run(page, program as Kind)
  }
}

/** Programs on a tree of views, which use those of `features` that the driver has. */
function onTrees(
  tier: Tier,
  features: Capability[],
): Pick<Scenario, 'tier' | 'programs' | 'onPage'> {
  const isKeelstate = tier === 'keelstate'
  return {
    tier,
    programs(fc, abilities) {
      const capabilities = features.filter((feature) => abilities.capabilities.includes(feature))
      // Another way to read a context may take its store once, and so miss a provider's swap.
      const ways = isKeelstate && !capabilities.includes('providerSwap') ? abilities.ways : []
      const wishes = treeWishes(fc, { capabilities, ways, isKeelstate })
      return wishes.map((each) => planTree(each, isKeelstate))
    },
    onPage: onEach(runTree),
  }
}

const PLAIN: Capability[] = ['selectors', 'children', 'props', 'swap']
const FRAMEWORK: Capability[] = ['keepAlive', 'strictMode', 'currentReads']

export const random: Group = {
  name: 'random',
  scenarios: [
    {
      id: '33.1',
      rule: 'Random programs of writes, batches, mounts and new props show what a plain model shows.',
      ...onTrees('advanced', PLAIN),
    },
    {
      id: '33.2',
      rule: 'Random programs on every kind of store keep equal selections, and render only what changed.',
      ...onTrees('keelstate', [...PLAIN, ...FRAMEWORK, 'create']),
    },
    {
      id: '33.3',
      rule: "Random programs with providers reach the nearest one, and dispose each factory's store once.",
      needs: ['createStoreContext', 'children'],
      ...onTrees('keelstate', [...PLAIN, ...FRAMEWORK, 'createStoreContext', 'providerSwap']),
    },
    {
      id: '33.4',
      rule: 'Random programs on signals, effects and assignments read and write what a plain model does.',
      tier: 'keelstate',
      needs: ['signals', 'selectors'],
      programs: bindingPrograms,
      onPage: onEach(runBindings),
    },
    {
      id: '33.5',
      rule: "Random programs whose changes are held back show what they show on the framework's own state.",
      tier: 'keelstate',
      needs: ['mountHeld', 'signals', 'selectors', 'swap'],
      programs: heldPrograms,
      onPage: onEach(runHeld),
    },
  ],
}
