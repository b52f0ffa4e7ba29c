// A framework of the kind that runs components again: it batches renders, and runs parents first.
import type { TestStore, View, Write } from 'keelstate/conformance'
import type { Binding, Host } from './binding.ts'
import type { Context } from './context.ts'

export interface Handle {
  store: TestStore
  readOnly(selector?: View['selector']): unknown
  writeOnly(): Write
}

export type TinyView = View<Handle, Context>

const MAX_PASSES = 50

export class Application {
  readonly BindingClass: typeof Binding
  readonly dirty = new Set<Component>()
  readonly rendered: Component[] = []

  constructor(BindingClass: typeof Binding) {
    this.BindingClass = BindingClass
  }

  /** Renders what is dirty and runs effects, until nothing is left. */
  flush(): void {
    try {
      for (let pass = 0; this.dirty.size > 0; pass++) {
        if (pass === MAX_PASSES) throw new Error('too many renders')
        const parentsFirst = [...this.dirty].sort((a, b) => a.depth - b.depth)
        for (const component of parentsFirst) if (this.dirty.has(component)) component.render()
        const rendered = this.rendered.splice(0)
        for (const component of rendered) component.announceMount()
        for (const component of rendered) component.binding.commit()
      }
    } catch (error) {
      this.dirty.clear()
      this.rendered.length = 0
      console.error(error)
    }
  }
}

export class Component implements Host {
  readonly application: Application
  readonly parent: Component | undefined
  readonly depth: number
  readonly binding: Binding
  /** A `<div>` that holds a `<p>` and then the children. The server has none. */
  readonly element: Element | undefined
  view: TinyView
  phase: Host['phase']
  text = ''
  children = new Map<string, Component>()
  #isMounted = false

  constructor(
    application: Application,
    parent: Component | undefined,
    view: TinyView,
    phase: Host['phase'],
    existing?: Element,
  ) {
    this.application = application
    this.parent = parent
    this.depth = parent ? parent.depth + 1 : 0
    this.view = view
    this.phase = phase
    this.element = phase === 'server' ? undefined : (existing ?? createElement())
    this.binding = new application.BindingClass(this)
  }

  requestRender(): void {
    this.application.dirty.add(this)
    queueMicrotask(() => this.application.flush())
  }

  renderNow(): void {
    this.application.dirty.add(this)
    this.application.flush()
  }

  render(): void {
    this.application.dirty.delete(this)
    const { view, binding } = this
    const store = view.handle?.store ?? view.context?.read(this) ?? view.store
    const value = binding.render(store, view.selector)
    const { text, children } = view.render(value, view.handle?.writeOnly() ?? binding.writer())
    view.provide?.context.provide(this, view.provide.store)
    this.#showText(text)
    this.#showChildren(children)
    this.application.rendered.push(this)
  }

  announceMount(): void {
    if (this.#isMounted) return
    this.#isMounted = true
    this.phase = 'live'
    this.view.mounted()
  }

  unmount(): void {
    this.application.dirty.delete(this)
    for (const child of this.children.values()) child.unmount()
    this.binding.end()
    this.view.provide?.context.close(this)
    this.element?.remove()
  }

  toHtml(): string {
    const text = this.text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')
    const children = [...this.children.values()].map((child) => child.toHtml())
    return `<div><p>${text}</p>${children.join('')}</div>`
  }

  #showText(text: string): void {
    this.text = text
    const paragraph = this.element?.firstElementChild
    if (!paragraph) return
    if (this.phase === 'hydrating' && paragraph.textContent !== text) {
      console.warn(`hydration mismatch: ${text}`)
    }
    paragraph.textContent = text
  }

  #showChildren(views: TinyView[]): void {
    for (const [key, child] of this.children) {
      if (views.some((view) => view.key === key)) continue
      child.unmount()
      this.children.delete(key)
    }
    for (const [index, view] of views.entries()) {
      let child = this.children.get(view.key)
      const place = this.element?.children[index + 1] ?? null
      if (child?.element && child.element !== place)
        this.element!.insertBefore(child.element, place)
      if (child?.view === view) continue
      if (!child) {
        const existing = this.phase === 'hydrating' ? (place ?? undefined) : undefined
        child = new Component(this.application, this, view, this.phase, existing)
        this.children.set(view.key, child)
        if (!existing) this.element?.insertBefore(child.element!, place)
      }
      child.view = view
      child.render()
    }
  }
}

function createElement(): Element {
  const element = document.createElement('div')
  element.append(document.createElement('p'))
  return element
}
