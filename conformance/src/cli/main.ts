import { formatHtml } from '../report/html.ts'
import { formatJunit } from '../report/junit.ts'
import { formatMarkdown } from '../report/markdown.ts'
import type { Report } from '../report/report.ts'
import { formatTerminal } from '../report/terminal.ts'
import { isInScope, LATEST_SPEC } from '../select.ts'
import { runGate } from './gate.ts'
import { ownVersion } from './layout.ts'
import { HELP, readOptions, type Format, type Options } from './options.ts'
import { prepareOutput } from './output.ts'

const FORMATTERS: Record<Format, (report: Report) => string> = {
  terminal: formatTerminal,
  json: (report) => `${JSON.stringify(report, null, 2)}\n`,
  markdown: formatMarkdown,
  junit: formatJunit,
  html: formatHtml,
}

const TEXTS = { help: () => HELP, version: () => `${ownVersion()}\n`, list: listRules }

/** Does what the arguments ask, and returns the exit code. Wrong use is thrown. */
export async function main(args: string[], print: (text: string) => void): Promise<number> {
  const options = readOptions(args)
  const { action, output, format, targets, config } = options
  if (action !== 'run') {
    print(TEXTS[action](options))
    return 0
  }
  const inputs = [...targets.map(({ file }) => file), ...(config ? [config] : [])]
  const save = output === undefined ? undefined : prepareOutput(output, inputs)
  const report = await runGate(options)
  print(FORMATTERS[save ? 'terminal' : format](report))
  save?.(FORMATTERS[format](report))
  return report.passed ? 0 : 1
}

function listRules({ scenarios, skipped, spec = LATEST_SPEC }: Options): string {
  return scenarios
    .filter((scenario) => isInScope(scenario, { spec, together: spec === LATEST_SPEC }))
    .map((scenario) => {
      const { id, tier, rule, since, sharesPage } = scenario
      const needs = sharesPage ? ' (with --together)' : since ? ` (spec ${since})` : ''
      const note = skipped.includes(scenario) ? ' (skipped)' : needs
      return `${id.padEnd(6)}${tier.padEnd(11)}${rule}${note}\n`
    })
    .join('')
}
