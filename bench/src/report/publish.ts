import { execFileSync } from 'node:child_process'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from '../stage.ts'
import { renderBlocks } from './blocks.ts'
import { renderChart } from './chart.ts'
import { readResults, resultsFile, type Results } from './results.ts'

const PAGES = ['docs/benchmarks.md', 'README.md']
const CHART = 'docs/benchmarks.svg'
const BLOCK = /(<!-- bench:(\S+) -->)[^]*?(<!-- \/bench -->)/g

/** Records results, and rewrites the figures in the docs from the record. */
export function publishResults(results: Partial<Results>): void {
  const records = Object.entries(results).map(([kind, data]) => {
    const file = resultsFile(kind as keyof Results)
    writeFileSync(file, JSON.stringify(data))
    return file
  })
  const pages = Object.entries(renderPages())
  for (const [path, content] of pages) writeFileSync(join(ROOT, path), content)
  const written = [...records, ...pages.map(([path]) => path)]
  execFileSync(process.execPath, ['node_modules/oxfmt/bin/oxfmt', ...written], { cwd: ROOT })
}

/** The files whose figures are not the recorded ones. */
export function findStalePages(): string[] {
  // The formatter pads tables, which changes no figure.
  const unpadded = (content: string): string => content.replaceAll(/\s+|-{2,}/g, '')
  return Object.entries(renderPages())
    .filter(([path, content]) => unpadded(content) !== unpadded(read(path)))
    .map(([path]) => path)
}

function renderPages(): Record<string, string> {
  const results = readResults()
  const blocks = renderBlocks(results)
  const fill = (path: string): string =>
    read(path).replaceAll(BLOCK, (_, open: string, name: string, close: string) => {
      if (name in blocks) return `${open}\n\n${blocks[name]}\n\n${close}`
      throw new Error(`${path} has ${open}. Use one of: ${Object.keys(blocks).join(', ')}.`)
    })
  const pages = PAGES.filter((path) => read(path) !== '').map((path) => [path, fill(path)])
  const chart = renderChart(results.speed.cases)
  return { ...Object.fromEntries(pages), [CHART]: chart }
}

function read(path: string): string {
  return existsSync(join(ROOT, path)) ? readFileSync(join(ROOT, path), 'utf8') : ''
}
