import { ApplicationRef, COMPILER_OPTIONS, makeStateKey, TransferState } from '@angular/core'
import { TestBed, TestComponentRenderer } from '@angular/core/testing'
import { platformBrowser } from '@angular/platform-browser'
import { BrowserTestingModule } from '@angular/platform-browser/testing'
import { provideZoneless } from './application.ts'

/** All that must be stable before the DOM is up to date. */
export const applications: Set<ApplicationRef> = new Set()
let isReady = false

/** TestBed's own removes its earlier hosts, but a scenario may have several. */
const hosts: TestComponentRenderer = {
  insertRootElement: (id) =>
    document.body.append(Object.assign(document.createElement('div'), { id })),
  removeAllRootElements: () => {},
}

export function testBed(): TestBed {
  if (!isReady) {
    // Early releases of Angular 19 have no testing platform that works without a further package.
    const platform = platformBrowser([{ provide: COMPILER_OPTIONS, useValue: {}, multi: true }])
    TestBed.initTestEnvironment(BrowserTestingModule, platform)
    TestBed.configureTestingModule({
      providers: [provideZoneless(), { provide: TestComponentRenderer, useValue: hosts }],
      rethrowApplicationErrors: false,
    })
    applications.add(TestBed.inject(ApplicationRef))
    // An app may keep data here with no server.
    TestBed.inject(TransferState).set(makeStateKey<boolean>('own'), true)
    isReady = true
  }
  return TestBed
}
