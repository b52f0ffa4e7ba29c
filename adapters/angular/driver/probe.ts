import { NgComponentOutlet } from '@angular/common'
import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  EnvironmentInjector,
  inject,
  InjectionToken,
  Injector,
  runInInjectionContext,
  signal,
  untracked,
  type Provider,
  type Signal,
  type Type,
  type WritableSignal,
} from '@angular/core'
import type { Frame, View } from 'keelstate/conformance'
import { bind, type Bound, type Context, type Handle } from './binding.ts'
import { DIRECTIVES } from './directives.ts'

export type AngularView = View<Handle, Context>

export const WAYS = ['the injection context', 'a service'] as const

function connect(view: () => AngularView, injector: Injector): Bound {
  const first = view()
  const selector = first.selector && ((state: unknown) => view().selector!(state))
  const source = first.isFixed ? first : { ...first, store: () => view().store, selector }
  if (!first.way) return bind(source, { injector })
  if (first.way === 'the injection context' || first.context) {
    return runInInjectionContext(injector, () => bind(source))
  }
  // A service has no element, and outlives the component, which so ends the connection by hand.
  const bound = bind(source, { injector: injector.get(EnvironmentInjector) })
  injector.get(DestroyRef).onDestroy(bound.destroy)
  return bound
}

type Metadata = Pick<
  Component,
  'selector' | 'template' | 'inputs' | 'providers' | 'viewProviders' | 'host' | 'imports'
>

const CHILDREN = `@for (child of children(); track child.key) {<ng-container *ngComponentOutlet="typeOf(child); inputs: { view: child }" />}`

/** Decorators are called as functions, since the driver ships as plain JavaScript. */
function compile<Class extends Type<unknown>>(type: Class, metadata: Metadata): Class {
  return Component({
    ...metadata,
    imports: [NgComponentOutlet, ...(metadata.imports ?? [])],
    changeDetection: ChangeDetectionStrategy.OnPush,
  })(type)
}

/** Views that provide alike are instances of one class, and so share its providers, as in an app. */
const providing = new WeakMap<object, Type<unknown>>()

/** Holds views. A component's providers are fixed, so a view that provides gets a class of its own. */
class Parent {
  #types = new Map<string, Type<unknown>>()
  protected current: WritableSignal<AngularView> = signal(undefined!)

  // Signal inputs need the ahead-of-time compiler.
  set view(view: AngularView) {
    this.current.set(view)
  }

  typeOf({ key, provide, frame, input }: AngularView): Type<unknown> {
    if (frame) return frameOf(frame.kind)
    if (!provide) return input ? InputProbe : PlainProbe
    if (!this.#types.has(key)) {
      const type =
        providing.get(provide) ?? compileProbe([provide.context.provide(provide.store)], !!input)
      providing.set(provide, type)
      this.#types.set(key, type)
    }
    return this.#types.get(key)!
  }
}

/** Gives a component its view before it has inputs, so that it can bind as it is constructed. */
const EARLY_VIEW = new InjectionToken<AngularView>('early view')

let compiled = 0

/** Some rules compile a hundred providers, so only a probe that needs an input gets one. */
function compileProbe(providers: Provider[], hasInput = false): Type<unknown> {
  class Probe extends Parent {
    #injector = inject(Injector)
    state: Signal<unknown> | undefined
    shown: Signal<ReturnType<AngularView['render']>> | undefined
    children = (): AngularView[] => this.shown?.().children ?? []

    constructor() {
      super()
      const view = inject(EARLY_VIEW, { optional: true, host: true })
      if (!view) return
      untracked(() => this.current.set(view))
      this.#start()
    }

    ngOnInit(): void {
      if (!this.state) this.#start()
    }

    #start(): void {
      const { state, setState, dispatch } = connect(this.current, this.#injector)
      const write = (this.current().handle && dispatch) ?? setState
      this.state = state
      this.shown = computed(() => this.current().render(state(), write, state))
      afterNextRender(() => this.current().mounted(), { injector: this.#injector })
    }
  }
  const host = { 'data-class': String(compiled++) }
  const template = `<p>{{ shown?.().text }}</p>${hasInput ? '<input [(model)]="state">' : ''}${CHILDREN}`
  const imports = hasInput ? DIRECTIVES : []
  compile(Probe, { selector: 'test-probe', inputs: ['view'], template, providers, host, imports })
  // Angular warns if two classes compile to one id, hence the attribute. But hydration pairs views
  // by that id, and the server has compiled another number of classes than the client has.
  ;(Reflect.get(Probe, 'ɵcmp') as { id: string }).id = 'probe'
  return Probe
}

const PlainProbe = compileProbe([])
const InputProbe = compileProbe([], true)

const FRAME_TEMPLATES: { [Kind in Frame['kind']]?: string } = {
  keepAlive: `<ng-container *keepAlive="current().frame.isHidden">${CHILDREN}</ng-container>`,
  errorBoundary: `@boundary {${CHILDREN}} @error {{{ current().frame.caught($reset) }}}`,
  lazy: `@defer (when isLoaded(); hydrate when isLoaded()) {<test-probe />}`,
}

// Compiled on first use, since an older Angular cannot parse them all.
const frames = new Map<Frame['kind'], Type<unknown>>()

function frameOf(kind: Frame['kind']): Type<unknown> {
  if (frames.has(kind)) return frames.get(kind)!
  class Framed extends Parent {
    isLoaded = signal(false)
    children = computed(() => [{ ...this.current(), frame: undefined }])

    ngOnInit(): void {
      const { frame } = this.current()
      if (frame?.kind === 'lazy') void frame.loaded.then(() => this.isLoaded.set(true))
    }
  }
  const template = FRAME_TEMPLATES[kind] ?? CHILDREN
  const deferred = {
    imports: [PlainProbe],
    viewProviders: [{ provide: EARLY_VIEW, useFactory: () => inject(Framed).children()[0] }],
  }
  frames.set(
    kind,
    compile(Framed, {
      selector: `test-${kind.toLowerCase()}`,
      inputs: ['view'],
      template,
      imports: DIRECTIVES,
      ...(kind === 'lazy' && deferred),
    }),
  )
  return Framed
}

/** The view that a bootstrapped root starts with. */
export const FIRST_VIEW: InjectionToken<AngularView> = new InjectionToken('first view')

class RootComponent {
  #parent = new Parent()
  view: WritableSignal<AngularView> = signal(inject(FIRST_VIEW, { optional: true })!)
  children = (): AngularView[] => [this.view()]
  typeOf = (view: AngularView): Type<unknown> => this.#parent.typeOf(view)
}

export const Root: Type<{ view: WritableSignal<AngularView> }> = compile(RootComponent, {
  selector: 'test-root',
  template: CHILDREN,
})
