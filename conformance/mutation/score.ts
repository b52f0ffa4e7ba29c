import { readFileSync } from 'node:fs'
import { updatePage } from '../scripts/generated-page.ts'
import { ownPath } from '../src/cli/layout.ts'
import { SHIPPED } from '../src/cli/targets.ts'
import { formatTable } from '../src/report/markdown.ts'
import type { Mutant } from './mutants.ts'

export const PARTS: string[] = [
  ...SHIPPED.map((name) => `adapters/${name}/src`),
  'packages/core/src/adapter',
  'packages/core/src/focus',
]

/** The percentage that each adapter must reach. */
export const TARGET = 90

const VERDICTS = ['equivalent', 'tuning', 'gap']

export interface Score {
  part: string
  total: number
  kills: number
  /** Rounded down. Every survivor counts against it, whatever its verdict. */
  percent: number
  /** Each survivor's verdict, or `undefined` if it is not listed. */
  verdicts: (string | undefined)[]
}

/** The verdict on each survivor that has been read, by the mutant's name. */
export function readSurvivors(): Map<string, string> {
  const verdicts = new Map<string, string>()
  const text = readFileSync(ownPath('conformance/mutation/survivors.txt'), 'utf8')
  for (const paragraph of text.split('\n\n').filter((each) => !each.startsWith('#'))) {
    const [reason = '', ...names] = paragraph.trim().split('\n')
    const verdict = VERDICTS.find((each) => reason.startsWith(`${each}: `))
    if (!verdict)
      throw new Error(
        `In survivors.txt, start "${reason}" with one of ${VERDICTS.join(', ')} and a colon.`,
      )
    for (const name of names) verdicts.set(name.trim(), verdict)
  }
  return verdicts
}

export function scoreOf(
  part: string,
  mutants: Mutant[],
  killed: Set<Mutant>,
  verdicts: Map<string, string>,
): Score {
  const own = mutants.filter(({ file }) => file.startsWith(`${part}/`))
  const survivors = own.filter((mutant) => !killed.has(mutant))
  const kills = own.length - survivors.length
  const percent = Math.floor((kills * 1000) / own.length) / 10
  return {
    part,
    total: own.length,
    kills,
    percent,
    verdicts: survivors.map(({ name }) => verdicts.get(name)),
  }
}

const PAGE = 'docs/conformance/mutation.md'

/** Rewrites the rows of these parts, and keeps the others. */
export function publish(scores: Score[]): void {
  const rows = scores.map(({ part, total, kills, percent, verdicts }) => [
    `\`${part}\``,
    String(total),
    String(kills),
    `${percent.toFixed(1)}%`,
    ...[...VERDICTS, undefined].map((kind) =>
      String(verdicts.filter((each) => each === kind).length),
    ),
  ])
  const earlier = readFileSync(ownPath(PAGE), 'utf8')
    .split('\n')
    .map((line) =>
      line
        .split('|')
        .slice(1, -1)
        .map((cell) => cell.trim()),
    )
  const all = PARTS.map((part) => [...rows, ...earlier].find(([name]) => name === `\`${part}\``))
  const head = ['Code', 'Mutants', 'Killed', 'Score', 'Equivalent', 'Tuning', 'Gap', 'Unread']
  updatePage(
    PAGE,
    formatTable(
      head,
      all.filter((row) => !!row),
    ),
    'npm run conformance:mutate',
  )
}
