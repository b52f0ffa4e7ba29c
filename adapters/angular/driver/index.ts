import '@angular/compiler'
import { ApplicationRef, VERSION } from '@angular/core'
import { TestBed } from '@angular/core/testing'
import { bootstrapApplication } from '@angular/platform-browser'
import { BrowserTestingModule, platformBrowserTesting } from '@angular/platform-browser/testing'
import { create, createStoreContext } from 'keelstate/angular'
import { defineDriver, type Driver, type Mounted } from 'keelstate/conformance'
import { providersFor, provideZoneless } from './application.ts'
import { Root, type AngularView } from './probe.ts'

const applications = new Set<ApplicationRef>()
let isTestBedReady = false

function mount(view: AngularView, container: HTMLElement): Mounted {
  if (!isTestBedReady) {
    TestBed.initTestEnvironment(BrowserTestingModule, platformBrowserTesting())
    TestBed.configureTestingModule({
      providers: [provideZoneless()],
      rethrowApplicationErrors: false,
    })
    applications.add(TestBed.inject(ApplicationRef))
    isTestBedReady = true
  }
  const fixture = TestBed.createComponent(Root)
  const host: HTMLElement = fixture.nativeElement
  // TestBed finds its earlier hosts by id and removes them, but a scenario may have several.
  host.removeAttribute('id')
  container.append(host)
  fixture.componentInstance.view.set(view)
  return {
    update: (next: AngularView) => fixture.componentInstance.view.set(next),
    unmount: () => fixture.destroy(),
  }
}

async function hydrate(view: AngularView, container: HTMLElement): Promise<Mounted> {
  // Angular wants its marker comment directly in the body.
  const marker = document.body.appendChild(container.firstChild!)
  const application = await bootstrapApplication(Root, { providers: providersFor(view) })
  applications.add(application)
  return {
    unmount: () => {
      applications.delete(application)
      application.destroy()
      marker.remove()
    },
  }
}

const driver: Driver = defineDriver({
  name: 'angular',
  version: VERSION.full,
  supports: ['selectors', 'children', 'props', 'swap'],
  mount,
  act: async (work) => {
    work()
    for (const application of applications) await application.whenStable()
  },
  create,
  createStoreContext,
  renderToString: async (view: AngularView) => (await import('./server.ts')).renderToString(view),
  hydrate,
})

export default driver
