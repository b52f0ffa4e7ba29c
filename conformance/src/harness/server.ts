import type { View } from '../driver.ts'
import { Adapter } from './adapter.ts'

export class Server extends Adapter {
  async render(view: View): Promise<string> {
    return this.driver.renderToString!(view)
  }
}

const ENTITIES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', '#39': "'" }

/** The text of each `<p>` that has any. There is no DOM here to parse with. */
export function textsInHtml(html: string): string[] {
  return [...html.matchAll(/<p(?:\s[^>]*)?>(.*?)<\/p>/gs)]
    .map(([, content]) => content!.replace(/<!--.*?-->/gs, ''))
    .map((text) => text.replace(/&(#?\w+);/g, (entity, name: string) => ENTITIES[name] ?? entity))
    .filter(Boolean)
}
