import type { View, Write } from 'keelstate/conformance'
import { StoreController, type StoreContext } from 'keelstate/lit'
import { css, html, LitElement, nothing } from 'lit'
import type { CSSResult, PropertyDeclarations, TemplateResult } from 'lit'
import { repeat } from 'lit/directives/repeat.js'

interface Bound {
  value: unknown
  setState: Write
  dispatch?: Write
}

type Handle = (host: LitElement, selector: View['selector']) => Bound
type Context = StoreContext<View['store']>
export type LitView = View<Handle, Context>

export function show(views: LitView[]): unknown {
  const probe = (view: LitView): unknown => html`<keelstate-probe .view=${view}></keelstate-probe>`
  return repeat(views, (view) => view.key, probe)
}

class Probe extends LitElement {
  static override properties: PropertyDeclarations = { view: { attribute: false } }
  // A server puts these in the shadow root, before what the element renders.
  static override styles: CSSResult = css`
    p {
      margin: 0;
    }
  `
  declare view: LitView
  #provider: ReturnType<Context['provide']> | undefined
  #bound: Bound | undefined

  // Most elements make their controllers as fields, but this one must first have its view.
  override willUpdate(changed: Map<string, unknown>): void {
    const { provide } = this.view
    if (provide && !this.#provider) this.#provider = provide.context.provide(this, provide.store)
    else if (provide && changed.has('view')) this.#provider!.store = provide.store
    this.#bound ??= this.#bind()
  }

  #bind(): Bound {
    const { store, selector: first, handle, context, isFixed } = this.view
    const selector = isFixed ? first : first && ((state: unknown) => this.view.selector!(state))
    if (handle) return handle(this, selector)
    if (context) return context.select(this, selector)
    return new StoreController(this, isFixed ? store : () => this.view.store, selector)
  }

  // Lit makes a failed update a rejection, which a browser reports at no fixed time.
  override performUpdate(): void {
    try {
      super.performUpdate()
    } catch (error) {
      console.error(error)
    }
  }

  override firstUpdated(): void {
    // Some rules write from here, and Lit warns of a change that is made inside an update.
    queueMicrotask(() => this.view.mounted())
  }

  override render(): TemplateResult {
    const bound = this.#bound!
    const write = (this.view.handle && bound.dispatch) ?? bound.setState
    const { value } = bound
    const { text, children } = this.view.render(value, write, () => bound.value)
    const onInput = (event: Event): void => write((event.target as HTMLInputElement).value)
    const input = this.view.input ? html`<input .value=${value} @input=${onInput} />` : nothing
    return html`<p>${text}</p>
      ${input}${show(children)}`
  }
}

customElements.define('keelstate-probe', Probe)
