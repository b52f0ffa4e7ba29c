import GithubSlugger from 'github-slugger'
import MarkdownIt from 'markdown-it'

export interface Problem {
  /** The page's path from the root of the project. */
  page: string
  line: number
  message: string
}

export interface Block {
  language: string
  /** The line of the page on which the code starts. */
  line: number
  code: string
}

export interface Page {
  path: string
  blocks: Block[]
  links: { target: string; line: number }[]
  anchors: Set<string>
}

const markdown = new MarkdownIt({ html: true })

/** Finds the code blocks, links and anchors of a page, as GitHub would render it. */
export function parsePage(path: string, text: string): Page {
  const page: Page = { path, blocks: [], links: [], anchors: new Set() }
  const slugger = new GithubSlugger()
  // Table cells have no position of their own, so they keep that of their row.
  let line = 1

  const readHtml = (html: string): void => {
    for (const [, name, value = ''] of html.matchAll(/\s(href|src|id|name)="([^"]*)"/g)) {
      if (name === 'id' || name === 'name') page.anchors.add(value)
      else page.links.push({ target: value, line })
    }
  }

  markdown.parse(text, {}).forEach((token, index, tokens) => {
    if (token.map) line = token.map[0] + 1
    if (token.type === 'html_block') readHtml(token.content)
    if (token.type === 'fence') {
      const [language = ''] = token.info.trim().split(/\s/)
      page.blocks.push({ language, line: line + 1, code: token.content })
    }
    const children = token.children ?? []
    if (tokens[index - 1]?.type === 'heading_open') {
      const words = children.filter(({ type }) => type === 'text' || type === 'code_inline')
      page.anchors.add(slugger.slug(words.map(({ content }) => content).join('')))
    }
    for (const child of children) {
      const target = child.attrGet('href') ?? child.attrGet('src')
      if (target !== null) page.links.push({ target: String(target), line })
      if (child.type === 'html_inline') readHtml(child.content)
      if (child.type === 'softbreak' || child.type === 'hardbreak') line++
    }
  })
  return page
}
