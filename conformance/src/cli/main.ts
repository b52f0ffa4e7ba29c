import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { formatMarkdown } from '../report/markdown.ts'
import type { Report } from '../report/report.ts'
import { formatTerminal } from '../report/terminal.ts'
import { runGate } from './gate.ts'
import { HELP, orWrongUse, readOptions, type Format } from './options.ts'

const FORMATTERS: Record<Format, (report: Report) => string> = {
  terminal: formatTerminal,
  json: (report) => `${JSON.stringify(report, null, 2)}\n`,
  markdown: formatMarkdown,
}

/** Does what the arguments ask, and returns the exit code. Wrong use is thrown. */
export async function main(args: string[], print: (text: string) => void): Promise<number> {
  const options = readOptions(args)
  if (options.action === 'help') {
    print(HELP)
    return 0
  }
  if (options.action === 'list') {
    for (const { id, tier, rule } of options.scenarios) {
      print(`${id.padEnd(6)}${tier.padEnd(11)}${rule}\n`)
    }
    return 0
  }
  const report = await runGate(options)
  const { output, format } = options
  print(FORMATTERS[output === undefined ? format : 'terminal'](report))
  if (output !== undefined) {
    orWrongUse(() => {
      mkdirSync(dirname(output), { recursive: true })
      writeFileSync(output, FORMATTERS[format](report))
    }, '\nGive --output a file that can be written.')
  }
  return report.passed ? 0 : 1
}
