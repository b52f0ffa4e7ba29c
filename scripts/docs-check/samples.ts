import { posix } from 'node:path'
import { componentScript } from './components.ts'
import type { Block, Page, Problem } from './page.ts'
import { isQuote } from './quotes.ts'

/** A code block as a module. Its lines are numbered as on its page. */
export interface Sample {
  page: string
  file: string
  text: string
}

const EXTENSIONS: Record<string, string> = {
  ts: 'ts',
  typescript: 'ts',
  tsx: 'tsx',
  vue: 'ts',
  svelte: 'ts',
}

const JSX_RUNTIMES: [imports: RegExp, runtime: string][] = [
  [/from ['"](keelstate\/)?preact\b/, 'preact'],
  [/from ['"](keelstate\/solid|solid-js|@solidjs)\b/, '@solidjs/web'],
  [/from ['"](keelstate\/)?react\b/, 'react'],
]

const FILE_COMMENT = /^(?:\/\/|<!--) *(\S+\.(?:tsx?|vue|svelte))(?=\s)/
const RELATIVE_IMPORT = /(?<=\b(?:from|import)[ (]+['"])\.\.?\/[^'"]+/g

/**
 * Makes a module of each block. One that starts with a comment naming a file can be imported by
 * the later blocks of its page, until another block takes that name.
 */
export function toSamples(page: Page): { samples: Sample[]; problems: Problem[] } {
  const samples: Sample[] = []
  const problems: Problem[] = []
  const named = new Map<string, { module: string; runtime: string | undefined }>()

  for (const block of page.blocks) {
    const extension = EXTENSIONS[block.language]
    if (!extension || isQuote(block)) continue
    const name = FILE_COMMENT.exec(block.code)?.[1]
    // A block that imports no framework has the JSX of the blocks that it imports.
    let runtime = JSX_RUNTIMES.find(([imports]) => imports.test(block.code))?.[1]

    const code = scriptOf(block).replaceAll(RELATIVE_IMPORT, (specifier) => {
      const imported = named.get(moduleName(posix.join(posix.dirname(name ?? ''), specifier)))
      runtime ??= imported?.runtime
      return imported?.module ?? specifier
    })
    const pragma = extension === 'tsx' ? `/** @jsxImportSource ${runtime ?? 'react'} */` : ''
    samples.push({
      page: page.path,
      file: `${page.path}/line-${block.line}.${extension}`,
      text: pragma + '\n'.repeat(block.line - 1) + code,
    })
    if (name) named.set(moduleName(name), { module: `./line-${block.line}`, runtime })
  }
  return { samples, problems }

  function scriptOf({ language, code, line }: Block): string {
    if (language !== 'vue' && language !== 'svelte') return code
    try {
      return componentScript(language, code)
    } catch (error) {
      const [reason] = (error as Error).message.split('\n')
      problems.push({ page: page.path, line, message: `It does not compile: ${reason}` })
      return ''
    }
  }
}

function moduleName(path: string): string {
  return posix.normalize(path).replace(/\.[jt]sx?$/, '')
}
