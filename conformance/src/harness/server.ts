import type { TestStore, View } from '../driver.ts'
import { Adapter } from './adapter.ts'
import { DriverMistake } from './expect.ts'
import { mark, type Marks } from './marks.ts'

export class Server extends Adapter {
  async render(view: View): Promise<string> {
    const html: unknown = await this.driver.renderToString!(mark(view, this.marks))
    if (typeof html === 'string') return html
    throw new DriverMistake('Its renderToString must return the HTML as one string.')
  }

  stream(view: View): Promise<string[]> {
    return this.driver.renderToStream!(mark(view, this.marks))
  }

  /** Reads a store through the adapter, outside any render. */
  read(store: TestStore): unknown {
    const { signals } = this
    const read = (): unknown => signals.bind({ store, way: this.marks?.way }).read()
    try {
      return read()
    } catch {
      // This adapter wants an owner.
      let value: unknown
      signals.own(() => (value = read()))()
      return value
    }
  }

  /** A server that asks this of every view. */
  marking(marks: Marks): Server {
    const server = new Server(this.driver, this.problems)
    server.marks = marks
    return server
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
