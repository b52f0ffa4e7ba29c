import type { Capability } from '../driver.ts'
import type { Page } from '../harness/page.ts'
import type { Program } from '../random/program.ts'
import { planBindings } from '../random/bindings-plan.ts'
import { runBindings } from '../random/bindings-run.ts'
import { bindingWishes } from '../random/bindings-wishes.ts'
import { heldPrograms, runHeld } from '../random/held.ts'
import { planTree, type TreeProgram } from '../random/tree-plan.ts'
import { runTree, serveTree } from '../random/tree-run.ts'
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
      const options = { capabilities, ways: isKeelstate ? abilities.ways : [], isKeelstate }
      return treeWishes(fc, options).map((wishes) => planTree(wishes, options))
    },
    onPage: onEach(runTree),
  }
}

const PLAIN: Capability[] = ['selectors', 'children', 'props', 'swap']
const PROVIDING: Capability[] = ['createStoreContext', 'providerSwap']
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
      ...onTrees('keelstate', [...PLAIN, ...FRAMEWORK, ...PROVIDING]),
    },
    {
      id: '33.4',
      rule: 'Random programs on signals, effects and assignments read and write what a plain model does.',
      tier: 'keelstate',
      needs: ['signals', 'selectors'],
      programs: (fc, abilities) =>
        bindingWishes(fc, abilities).map((each) => planBindings(each, abilities)),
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
    {
      id: '33.6',
      rule: "Random trees are served and hydrated with the server's states, and then follow the live ones.",
      needs: ['renderToString', 'hydrate'],
      ...onTrees('keelstate', [...PLAIN, ...PROVIDING, 'strictMode', 'create', 'hydrate']),
      async onServer(server, given) {
        for (const program of given!.programs!) await serveTree(server, program as TreeProgram)
        return given
      },
    },
  ],
}
