import { LitElementRenderer, render } from '@lit-labs/ssr'
import { collectResult } from '@lit-labs/ssr/lib/render-result.js'
import { show, type LitView } from './probe.ts'

// A context's request reaches its provider only among connected elements.
LitElementRenderer.renderOptions.push(() => ({ connectedCallback: true }))

export function renderToString(view: LitView): Promise<string> {
  return collectResult(render(show([view]), { deferHydration: true }))
}
