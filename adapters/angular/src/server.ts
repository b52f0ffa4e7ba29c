import {
  ApplicationRef,
  ElementRef,
  makeStateKey,
  PLATFORM_ID,
  TransferState,
  type Injector,
} from '@angular/core'

export function isServerRender(injector: Injector): boolean {
  return injector.get(PLATFORM_ID, null) === 'server'
}

/** Angular has no public flag for this, so it is read off what the server put in the page. */
export function isHydrating(injector: Injector): boolean {
  // A component's host keeps its `ngh` attribute until the view is hydrated, however late that is.
  const host: Partial<Element> | undefined = injector.get(ElementRef, null)?.nativeElement
  if (host?.hasAttribute?.('ngh')) return true
  // Services and directives have no such host. They hydrate with the application's first render.
  const hasServerMarkup = injector.get(TransferState, null)?.hasKey(makeStateKey('__nghData__'))
  return !!hasServerMarkup && injector.get(ApplicationRef).components.length === 0
}
