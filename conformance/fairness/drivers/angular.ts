import '@angular/compiler'
import {
  afterNextRender,
  ChangeDetectionStrategy,
  Component,
  computed,
  createComponent,
  forwardRef,
  inject,
  InjectionToken,
  Injector,
  signal,
  VERSION,
  type ApplicationRef,
  type Signal,
} from '@angular/core'
import {
  bootstrapApplication,
  createApplication,
  provideClientHydration,
  type BootstrapContext,
} from '@angular/platform-browser'
import { injectSelector } from '@tanstack/angular-store'
import { defineDriver, type Mounted, type View } from 'keelstate/conformance'
import { asReadable } from './sources.ts'

class Probe {
  #injector = inject(Injector)
  #view = signal<View>(undefined!)
  shown: Signal<ReturnType<View['render']>> | undefined

  // Signal inputs need the ahead-of-time compiler.
  set view(view: View) {
    this.#view.set(view)
  }

  ngOnInit(): void {
    const options = { injector: this.#injector }
    const { store, selector } = this.#view()
    const select = selector && ((whole: unknown) => this.#view().selector!(whole))
    const state = injectSelector(asReadable(store), select, options)
    this.shown = computed(() => this.#view().render(state(), store.setState))
    afterNextRender(() => this.#view().mounted(), options)
  }
}

Component({
  selector: 'test-probe',
  inputs: ['view'],
  imports: [forwardRef(() => Probe)],
  template: `<p>{{ shown().text }}</p>
    @for (child of shown().children; track child.key) {<test-probe [view]="child" />}`,
  changeDetection: ChangeDetectionStrategy.OnPush,
})(Probe)

const FIRST_VIEW = new InjectionToken<View>('first view')

class Root {
  view = signal(inject(FIRST_VIEW))
}

Component({
  selector: 'test-root',
  imports: [Probe],
  template: '<test-probe [view]="view()" />',
  changeDetection: ChangeDetectionStrategy.OnPush,
})(Root)

const applications = new Set<ApplicationRef>()
const provideView = (view: View) => ({ provide: FIRST_VIEW, useValue: view })

function control(application: ApplicationRef, root: Root): Mounted {
  applications.add(application)
  return {
    update: (view) => root.view.set(view),
    unmount: () => {
      applications.delete(application)
      application.destroy()
    },
  }
}

// It takes no signal for its store, so it does not support `swap`.
export const tanstack = defineDriver({
  name: '@tanstack/angular-store',
  version: VERSION.full,
  supports: ['selectors', 'children', 'props'],
  async mount(view, container) {
    const application = await createApplication({ providers: [provideView(view)] })
    const root = createComponent(Root, { environmentInjector: application.injector })
    container.append(root.location.nativeElement as HTMLElement)
    application.attachView(root.hostView)
    return control(application, root.instance)
  },
  async act(work) {
    work()
    for (const application of applications) await application.whenStable()
  },
  async renderToString(view) {
    const { provideServerRendering, renderApplication } = await import('@angular/platform-server')
    const providers = [provideServerRendering(), provideClientHydration(), provideView(view)]
    const page = await renderApplication(
      (context: BootstrapContext) => bootstrapApplication(Root, { providers }, context),
      { document: '<body><test-root></test-root></body>' },
    )
    return /<body>(.*)<\/body>/s.exec(page)![1]!
  },
  async hydrate(view, container) {
    // Angular wants its marker comment directly in the body.
    const marker = document.body.appendChild(container.firstChild!)
    const providers = [provideClientHydration(), provideView(view)]
    const application = await bootstrapApplication(Root, { providers })
    marker.remove()
    return control(application, application.components[0]!.instance as Root)
  },
})
