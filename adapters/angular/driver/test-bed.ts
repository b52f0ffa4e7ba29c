import { ApplicationRef } from '@angular/core'
import { TestBed } from '@angular/core/testing'
import { BrowserTestingModule, platformBrowserTesting } from '@angular/platform-browser/testing'
import { provideZoneless } from './application.ts'

/** All that must be stable before the DOM is up to date. */
export const applications: Set<ApplicationRef> = new Set()
let isReady = false

export function testBed(): TestBed {
  if (!isReady) {
    TestBed.initTestEnvironment(BrowserTestingModule, platformBrowserTesting())
    TestBed.configureTestingModule({
      providers: [provideZoneless()],
      rethrowApplicationErrors: false,
    })
    applications.add(TestBed.inject(ApplicationRef))
    isReady = true
  }
  return TestBed
}
