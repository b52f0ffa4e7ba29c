import { NgComponentOutlet } from '@angular/common'
import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  InjectionToken,
  Injector,
  signal,
  type Provider,
  type Signal,
  type Type,
  type WritableSignal,
} from '@angular/core'
import { connectStore, type ConnectOptions, type StoreContext } from 'keelstate/angular'
import type { View, Write } from 'keelstate/conformance'

type Binding = { state: Signal<unknown>; setState: Write; dispatch?: Write }
type Handle = (selector: View['selector'], options: ConnectOptions) => Binding
export type AngularView = View<Handle, StoreContext<View['store']>>

function connect(view: () => AngularView, injector: Injector): [Signal<unknown>, Write] {
  const { handle, context } = view()
  const selector = view().selector && ((state: unknown) => view().selector!(state))
  if (handle) {
    const { state, setState, dispatch } = handle(selector, { injector })
    return [state, dispatch ?? setState]
  }
  const { state, setState } = context
    ? context.injectSelector(selector, { injector })
    : connectStore(() => view().store, selector, { injector })
  return [state, setState]
}

type Metadata = Pick<Component, 'selector' | 'template' | 'inputs' | 'providers' | 'host'>

const OUTLET = '<ng-container *ngComponentOutlet="typeOf(child); inputs: { view: child }" />'

/** Compiles a component that shows `children()`. Decorators are called as functions, for plain JavaScript. */
function compile<Class extends Type<unknown>>(type: Class, metadata: Metadata): Class {
  return Component({
    ...metadata,
    template: `${metadata.template}@for (child of children(); track child.key) {${OUTLET}}`,
    imports: [NgComponentOutlet],
    changeDetection: ChangeDetectionStrategy.OnPush,
  })(type)
}

/** Holds views. A component's providers are fixed, so a view that provides gets a class of its own. */
class Parent {
  #types = new Map<string, Type<unknown>>()

  typeOf({ key, provide }: AngularView): Type<unknown> {
    if (!provide) return PlainProbe
    if (!this.#types.has(key)) {
      this.#types.set(key, compileProbe([provide.context.provide(provide.store)]))
    }
    return this.#types.get(key)!
  }
}

let compiled = 0

function compileProbe(providers: Provider[]): Type<unknown> {
  class Probe extends Parent {
    #injector = inject(Injector)
    #view = signal<AngularView>(undefined!)
    shown: Signal<ReturnType<AngularView['render']>> | undefined
    children = (): AngularView[] => this.shown?.().children ?? []

    // Signal inputs need the ahead-of-time compiler.
    set view(view: AngularView) {
      this.#view.set(view)
    }

    ngOnInit(): void {
      const [state, write] = connect(this.#view, this.#injector)
      this.shown = computed(() => this.#view().render(state(), write))
      afterNextRender(() => this.#view().mounted(), { injector: this.#injector })
    }
  }
  const host = { 'data-class': String(compiled++) }
  const template = '<p>{{ shown?.().text }}</p>'
  compile(Probe, { selector: 'test-probe', inputs: ['view'], template, providers, host })
  // Angular warns if two classes compile to one id, hence the attribute. But hydration pairs views
  // by that id, and the server has compiled another number of classes than the client has.
  ;(Reflect.get(Probe, 'ɵcmp') as { id: string }).id = 'probe'
  return Probe
}

const PlainProbe = compileProbe([])

/** The view that a bootstrapped root starts with. */
export const FIRST_VIEW: InjectionToken<AngularView> = new InjectionToken('first view')

class RootComponent extends Parent {
  view: WritableSignal<AngularView> = signal(inject(FIRST_VIEW, { optional: true })!)
  children = (): AngularView[] => [this.view()]
}

export const Root: Type<{ view: WritableSignal<AngularView> }> = compile(RootComponent, {
  selector: 'test-root',
  template: '',
})
