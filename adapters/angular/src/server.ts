import { afterNextRender, ApplicationRef, PLATFORM_ID, type Injector } from '@angular/core'
import { hasHostToHydrate, hasServerMarkup } from './internals.ts'

/** An application lists its root only when its first tick is over, and that may render again. */
const rendered = /* @__PURE__ */ new WeakSet<ApplicationRef>()

export function isServerRender(injector: Injector): boolean {
  return injector.get(PLATFORM_ID, null) === 'server'
}

/** Angular has no public flag for this, so it is read off what the server put in the page. */
export function isHydrating(injector: Injector): boolean {
  if (hasHostToHydrate(injector)) return true
  // Services and directives have no such host. They hydrate with the application's first render.
  if (!hasServerMarkup(injector)) return false
  const application = injector.get(ApplicationRef)
  return application.components.length === 0 && !rendered.has(application)
}

export function afterHydration(injector: Injector, work: () => void): void {
  const application = injector.get(ApplicationRef)
  afterNextRender(
    () => {
      rendered.add(application)
      work()
    },
    { injector },
  )
}
