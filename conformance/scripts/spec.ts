import { escapeMarkdown, formatTable } from '../src/report/markdown.ts'
import { TIERS } from '../src/scenario.ts'
import { groups, scenarios } from '../src/scenarios/index.ts'
import { retired } from '../src/scenarios/retired.ts'
import { SPEC_VERSION } from '../src/spec-version.ts'
import { updatePage } from './generated-page.ts'

const sizes = TIERS.map((name) => {
  const { length } = scenarios.filter(({ tier }) => tier === name)
  return `${length} \`${name}\``
})

const sections = groups.flatMap((group, index) => [
  `## ${index + 1}. ${group.name}`,
  formatTable(
    ['', 'Rule', 'Tier', 'Spec', 'Needs'],
    group.scenarios.map(({ id, rule, tier, needs = [], since }) => [
      id,
      escapeMarkdown(rule),
      tier,
      String(since ?? 1),
      needs.join(', '),
    ]),
  ),
])

const summary = `Version **${SPEC_VERSION}** has ${scenarios.length} rules: ${sizes.join(', ')}.`
const choices = scenarios.flatMap(({ id, designChoice }) =>
  designChoice ? [`- ${id}: ${designChoice}`] : [],
)
const aside = ['These are design choices, which a sound binding may fail:', choices.join('\n')]
const gone = [
  '## Retired rules',
  'These found no planted fault that the others miss. Skipping one does nothing, and a filter for one runs the nearest rule.',
  formatTable(
    ['Retired', 'Nearest'],
    retired.map(({ id, nearest }) => [id, nearest]),
  ),
]
const text = [summary, ...aside, ...sections, ...gone].join('\n\n')
updatePage('docs/conformance/spec.md', text, 'npm run generate -- spec')
