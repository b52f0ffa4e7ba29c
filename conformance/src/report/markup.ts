import { printable } from './printable.ts'

/** HTML or XML that a template holds, as opposed to text. */
export interface Markup {
  readonly text: string
}

type Part = Markup | string | number | Part[]

/** A template tag that escapes every value but markup, for an element or a quoted attribute. */
export function markup(template: TemplateStringsArray, ...parts: Part[]): Markup {
  return { text: String.raw({ raw: template }, ...parts.map(render)) }
}

function render(part: Part): string {
  if (Array.isArray(part)) return part.map(render).join('')
  if (typeof part === 'object') return part.text
  return String(part)
    .split(/\r?\n/)
    .map((line) => printable(line).replace(/[&<>"']/g, (sign) => ENTITIES[sign]!))
    .join('&#10;')
}

const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
}
