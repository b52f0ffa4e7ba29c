import { readFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import vm from 'node:vm'
import type * as Jsdom from 'jsdom'
import type { SessionGlobal } from '../../session.ts'
import { describeUnfit } from '../installing.ts'

/** Every browser has these, and jsdom has only some. */
const WEB_GLOBALS = [
  'MessageChannel',
  'ReadableStream',
  'TextDecoder',
  'TextEncoder',
  'TransformStream',
  'WritableStream',
  'structuredClone',
] as const

export interface Window {
  global: SessionGlobal
  run(bundle: string): Promise<void>
  /** Node hears of a window's unhandled rejections, and jsdom does not pass them on. */
  reportUncaught(error: unknown): void
  close(): void
}

/** A realm of its own, with a browser's globals and none of Node's. */
export async function openWindow(jsdomUrl: string): Promise<Window> {
  const { JSDOM } = (await import(jsdomUrl).catch((error: unknown) => {
    throw new Error(describeUnfit('jsdom', error))
  })) as typeof Jsdom
  const dom = new JSDOM('<!doctype html><html><head></head><body></body></html>', {
    url: 'http://127.0.0.1/',
    pretendToBeVisual: true,
    runScripts: 'outside-only',
  })
  const { window } = dom
  for (const name of WEB_GLOBALS) (window as Record<string, unknown>)[name] ??= globalThis[name]

  return {
    global: window as SessionGlobal,
    async run(bundle) {
      const url = pathToFileURL(bundle).href
      const module = new vm.SourceTextModule(readFileSync(bundle, 'utf8'), {
        identifier: url,
        context: dom.getInternalVMContext(),
        initializeImportMeta: (meta) => void (meta.url = url),
      })
      await module.link((specifier) => {
        throw new Error(`It imports ${specifier}, which a page cannot load.`)
      })
      await module.evaluate()
    },
    reportUncaught: (reason) =>
      window.dispatchEvent(Object.assign(new window.Event('unhandledrejection'), { reason })),
    close: () => window.close(),
  }
}
