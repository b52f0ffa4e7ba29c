import type { CaseResult } from '../speed/measure.ts'
import { formatTime } from './format.ts'
import { ENTRANTS, isOurs, METRICS } from './labels.ts'

const PANELS = ['increment', 'replaceRow']
const MARGIN = 20
const LABEL_WIDTH = 215
const PANEL_WIDTH = 300
/** The rest of a panel is for the figure at the end of the bar. */
const LONGEST_BAR = 225
const TOP = 92
const ROW_HEIGHT = 28
const BAR_HEIGHT = 18
const TITLE = 'Time per write with 10,000 React rows'

/** A bar for each library and kind of write, all on one linear scale that starts at zero. */
export function renderChart(result: CaseResult): string {
  const entrants = Object.keys(result).filter((entrant) => result[entrant]!.increment)
  const timeOf = (entrant: string, metric: string): number => result[entrant]![metric]!.median
  const longest = Math.max(...entrants.flatMap((name) => PANELS.map((each) => timeOf(name, each))))
  const width = MARGIN + LABEL_WIDTH + PANELS.length * PANEL_WIDTH
  const bottom = TOP + entrants.length * ROW_HEIGHT
  const middleOf = (row: number): number => TOP + (row + 0.5) * ROW_HEIGHT

  const labels = entrants.map((entrant, row) =>
    text(MARGIN + LABEL_WIDTH - 10, middleOf(row), ENTRANTS[entrant]!, 'text-anchor="end"'),
  )
  const panels = PANELS.flatMap((metric, panel) => {
    const left = MARGIN + LABEL_WIDTH + panel * PANEL_WIDTH
    const bars = entrants.flatMap((entrant, row) => {
      const length = Math.round((10 * LONGEST_BAR * timeOf(entrant, metric)) / longest) / 10
      const fill = isOurs(entrant) ? '#0969da' : '#8c959f'
      return [
        `<rect x="${left}" y="${middleOf(row) - BAR_HEIGHT / 2}" width="${length}" height="${BAR_HEIGHT}" fill="${fill}"/>`,
        text(Math.round(left + length + 6), middleOf(row), formatTime(timeOf(entrant, metric))),
      ]
    })
    const axis = `<path d="M${left - 0.5} ${TOP}V${bottom}" stroke="#d0d7de"/>`
    return [text(left, TOP - 14, METRICS[metric]!, 'font-weight="600"'), axis, ...bars]
  })

  return [
    `<svg xmlns="http://www.w3.org/2000/svg" role="img" viewBox="0 0 ${width} ${bottom + MARGIN}" width="${width}" font-family="system-ui, sans-serif" font-size="13" fill="#1f2328">`,
    `<title>${TITLE}</title>`,
    '<rect width="100%" height="100%" rx="8" fill="#fff"/>',
    text(MARGIN, 26, TITLE, 'font-size="16" font-weight="600"'),
    text(
      MARGIN,
      47,
      'Medians under jsdom, rendering included. Shorter is faster.',
      'fill="#57606a"',
    ),
    ...labels,
    ...panels,
    '</svg>\n',
  ].join('\n')
}

function text(x: number, y: number, content: string, attributes = ''): string {
  return `<text x="${x}" y="${y}" dy="0.35em" ${attributes}>${content}</text>`
}
