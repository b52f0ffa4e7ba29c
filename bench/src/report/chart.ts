import { FRAMEWORKS, frameworkCase } from '../speed/cases.ts'
import type { CaseResult } from '../speed/measure.ts'
import { formatTime } from './format.ts'
import { labelOfRowEntrant } from './labels.ts'
import { medianOf, type Cases } from './results.ts'

const TITLE = 'Changing one of 10,000 rows, in Chromium'
const SUBTITLE = 'Median time, rendering included. Shorter is faster. Each panel has its own scale.'
const COLUMNS = 2
const MARGIN = 20
const TOP = 72
const PANEL_WIDTH = 430
const LABEL_WIDTH = 190
/** The rest of a panel is for the figure at the end of the bar. */
const LONGEST_BAR = 165
const LINE = 22
const BAR_HEIGHT = 14
const COLOURS: Record<string, string> = { keelstate: '#0969da', focus: '#0969da' }

/** A panel for each framework, with a bar for each library on a linear scale from zero. */
export function renderChart(cases: Cases): string {
  const tops = Array.from({ length: COLUMNS }, () => TOP)
  const panels = Object.entries(FRAMEWORKS).flatMap(([name, { title }], index, all) => {
    const result = cases[frameworkCase(name)] ?? {}
    const column = Math.floor((index * COLUMNS) / all.length)
    const top = tops[column]!
    tops[column] = top + (Object.keys(result).length + 1.75) * LINE
    return [
      `<g transform="translate(${MARGIN + column * PANEL_WIDTH} ${top})">`,
      text(0, LINE / 2, title, 'font-size="14" font-weight="600"'),
      ...bars(result),
      '</g>',
    ]
  })
  const width = MARGIN + COLUMNS * PANEL_WIDTH
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" role="img" viewBox="0 0 ${width} ${Math.max(...tops)}" width="${width}" font-family="system-ui, sans-serif" font-size="12.5" fill="#1f2328">`,
    `<title>${TITLE}</title>`,
    '<rect width="100%" height="100%" rx="8" fill="#fff"/>',
    text(MARGIN, 26, TITLE, 'font-size="16" font-weight="600"'),
    text(MARGIN, 47, SUBTITLE, 'fill="#57606a"'),
    ...panels,
    '</svg>\n',
  ].join('\n')
}

function bars(result: CaseResult): string[] {
  const timeOf = (entrant: string): number => medianOf(result, entrant, 'replaceRow')
  const entrants = Object.keys(result)
  const longest = Math.max(...entrants.map(timeOf))
  return entrants.flatMap((entrant, index) => {
    const middle = (index + 1.5) * LINE
    const length = Math.max(1, Math.round((LONGEST_BAR * timeOf(entrant)) / longest))
    const label = labelOfRowEntrant(entrant).replaceAll('`', '')
    return [
      text(LABEL_WIDTH - 8, middle, label, 'text-anchor="end"'),
      `<rect x="${LABEL_WIDTH}" y="${middle - BAR_HEIGHT / 2}" width="${length}" height="${BAR_HEIGHT}" fill="${COLOURS[entrant] ?? '#8c959f'}"/>`,
      text(LABEL_WIDTH + length + 6, middle, formatTime(timeOf(entrant))),
    ]
  })
}

function text(x: number, y: number, content: string, attributes = ''): string {
  return `<text x="${x}" y="${y}" dy="0.35em" ${attributes}>${content}</text>`
}
