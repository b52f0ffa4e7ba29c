import { existsSync, readFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { parsePage, type Page, type Problem } from './page.ts'

/** Checks each relative link and its anchor. Links to other sites are not fetched. */
export function checkLinks(root: string, page: Page): Problem[] {
  return page.links.flatMap(({ target, line }) => {
    const fault = isExternal(target) ? undefined : findFault(root, page, target)
    return fault ? [{ page: page.path, line, message: `The link to ${target} ${fault}.` }] : []
  })
}

export function isExternal(target: string): boolean {
  return /^([a-z][a-z\d+.-]*:|\/\/)/i.test(target)
}

function findFault(root: string, page: Page, target: string): string | undefined {
  const [path = '', anchor] = target.split('#').map(decodeURIComponent)
  if (path.startsWith('/')) return 'is absolute. Make it relative to the page'
  const file = path ? join(root, dirname(page.path), path) : join(root, page.path)
  if (relative(root, file).startsWith('..')) return 'leaves the project'
  if (!existsSync(file)) return 'names no file'
  if (!anchor || !file.endsWith('.md')) return undefined
  const { anchors } = parsePage(file, readFileSync(file, 'utf8'))
  if (anchors.has(anchor)) return undefined
  return `names no heading. That page has: ${[...anchors].join(', ')}`
}
