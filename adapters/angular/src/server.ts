import { ApplicationRef, PLATFORM_ID, type Injector } from '@angular/core'
import { hasHostToHydrate, hasServerMarkup } from './internals.ts'

export function isServerRender(injector: Injector): boolean {
  return injector.get(PLATFORM_ID, null) === 'server'
}

/** Angular has no public flag for this, so it is read off what the server put in the page. */
export function isHydrating(injector: Injector): boolean {
  if (hasHostToHydrate(injector)) return true
  // Services and directives have no such host. They hydrate with the application's first render.
  return hasServerMarkup(injector) && injector.get(ApplicationRef).components.length === 0
}
