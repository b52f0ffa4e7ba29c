import '@angular/compiler'
import * as core from '@angular/core'
import { bootstrapApplication } from '@angular/platform-browser'
import { create, createStoreContext } from 'keelstate/angular'
import { defineDriver, type Driver, type Mounted } from 'keelstate/conformance'
import { providersFor } from './application.ts'
import { Root, WAYS, type AngularView } from './probe.ts'
import { signals } from './signals.ts'
import { applications, testBed } from './test-bed.ts'

const HAS_BOUNDARIES = 'ɵɵboundaryCreate' in core

function mount(view: AngularView, container: HTMLElement): Mounted {
  const fixture = testBed().createComponent(Root)
  container.append(fixture.nativeElement as HTMLElement)
  fixture.componentInstance.view.set(view)
  return {
    update: (next: AngularView) => fixture.componentInstance.view.set(next),
    unmount: () => fixture.destroy(),
  }
}

async function hydrate(
  view: AngularView,
  container: HTMLElement,
  isIncremental = false,
): Promise<Mounted> {
  // TestBed cannot start once an application has made the platform.
  testBed()
  // Angular wants its marker comment directly in the body.
  const marker = document.body.appendChild(container.firstChild!)
  const application = await bootstrapApplication(Root, {
    providers: providersFor(view, isIncremental),
  })
  applications.add(application)
  const root = application.components[0]!.instance as InstanceType<typeof Root>
  return {
    update: (next: AngularView) => root.view.set(next),
    unmount: () => {
      applications.delete(application)
      application.destroy()
      marker.remove()
    },
  }
}

const driver: Driver = defineDriver({
  name: 'angular',
  version: core.VERSION.full,
  supports: [
    'selectors',
    'children',
    'props',
    'swap',
    'input',
    'placeholders',
    'serverCleanup',
    'keepAlive',
    'lazy',
    'ownContext',
    'appContext',
    'assignment',
    'currentReads',
    'lazyReads',
    'renderScope',
    'serverUpdates',
    ...(HAS_BOUNDARIES ? (['errorBoundary'] as const) : []),
  ],
  lacks: {
    transitions: 'No render waits unseen, or is thrown away.',
    mountHeld: 'Angular holds no change back.',
    portal: 'Portals are in the CDK, not in Angular itself.',
    errorBoundary: HAS_BOUNDARIES ? undefined : 'This Angular has no @boundary.',
    suspense: 'An Angular component cannot suspend.',
    strictMode: 'Angular has no such mode. Its second check runs in every development build.',
    rerenders: 'A component is constructed once.',
    fieldInput: 'A two-way binding to a field changes the object in place, and tells nobody.',
    sharedBindings: 'A connection belongs to one injector.',
    resources: 'A signal cannot suspend its readers.',
    providerSwap: "A component's providers are fixed.",
  },
  ways: WAYS,
  signals,
  mount,
  act: async (work) => {
    work()
    for (const application of applications) await application.whenStable()
  },
  create,
  createStoreContext,
  renderToString: async (view: AngularView) => (await import('./server.ts')).renderToString(view),
  hydrate,
  // Angular sends a page whole, and hydrates its deferred blocks later.
  renderToStream: async (view: AngularView) => [
    await (await import('./server.ts')).renderToString(view, true),
  ],
  hydrateStream: (view: AngularView, container) => hydrate(view, container, true),
})

export default driver
