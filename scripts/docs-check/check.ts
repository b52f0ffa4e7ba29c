import { globSync, readFileSync } from 'node:fs'
import { join, sep } from 'node:path'
import { checkTypes } from './compiler.ts'
import { checkLinks, isExternal } from './links.ts'
import { parsePage, type Problem } from './page.ts'
import { checkQuotes } from './quotes.ts'
import { toSamples } from './samples.ts'

export interface Result {
  pages: number
  samples: number
  links: number
  problems: Problem[]
}

/** Checks the pages under `root` that match `patterns`, compiling their samples in `project`. */
export function checkPages(root: string, patterns: string[], project: string): Result {
  const pages = globSync(patterns, { cwd: root }).map((path) =>
    parsePage(path.replaceAll(sep, '/'), readFileSync(join(root, path), 'utf8')),
  )
  if (pages.length === 0) throw new Error(`No page matches ${patterns.join(' or ')}.`)
  const extracted = pages.map(toSamples)
  const samples = extracted.flatMap((page) => page.samples)
  const problems = [
    ...pages.flatMap((page) => checkLinks(root, page)),
    ...pages.flatMap((page) => checkQuotes(root, page)),
    ...extracted.flatMap((page) => page.problems),
    ...checkTypes(project, samples),
  ].sort((a, b) => a.page.localeCompare(b.page) || a.line - b.line)
  const links = pages.flatMap((page) => page.links).filter(({ target }) => !isExternal(target))
  return { pages: pages.length, samples: samples.length, links: links.length, problems }
}
