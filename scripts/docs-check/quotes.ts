import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Block, Page, Problem } from './page.ts'

const APP_FILE_COMMENT = /^(?:\/\/|<!--|#) *((?:apps|examples)\/\S+).*\n/

/** A block that names a file of an app or an example quotes it. Their own tests run that file. */
export function isQuote({ code }: Block): boolean {
  return APP_FILE_COMMENT.test(code)
}

export function checkQuotes(root: string, page: Page): Problem[] {
  return page.blocks.filter(isQuote).flatMap(({ code, line }) => {
    const [comment, path] = APP_FILE_COMMENT.exec(code)!
    const file = join(root, path!)
    const quoted = code.slice(comment.length).trim()
    if (quoted && existsSync(file) && readFileSync(file, 'utf8').includes(quoted)) return []
    return [{ page: page.path, line, message: `This is not in ${path}. Copy it from there.` }]
  })
}
