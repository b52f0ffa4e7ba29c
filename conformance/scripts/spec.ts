import { escapeMarkdown, formatTable } from '../src/report/markdown.ts'
import { TIERS } from '../src/scenario.ts'
import { groups, scenarios } from '../src/scenarios/index.ts'
import { SPEC_VERSION } from '../src/spec-version.ts'
import { updatePage } from './generated-page.ts'

const sizes = TIERS.map((name) => {
  const { length } = scenarios.filter(({ tier }) => tier === name)
  return `${length} \`${name}\``
})

const sections = groups.flatMap((group, index) => [
  `## ${index + 1}. ${group.name}`,
  formatTable(
    ['', 'Rule', 'Tier', 'Needs', 'Usual cause of a failure'],
    group.scenarios.map(({ id, rule, tier, needs = [], cause }) => [
      id,
      escapeMarkdown(rule),
      tier,
      needs.join(', '),
      escapeMarkdown(cause),
    ]),
  ),
])

const summary = `Version **${SPEC_VERSION}** has ${scenarios.length} rules: ${sizes.join(', ')}.`
const text = [summary, ...sections].join('\n\n')
updatePage('docs/conformance/spec.md', text, 'npm run conformance:spec')
