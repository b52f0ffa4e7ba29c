import { ElementRef, makeStateKey, TransferState, type Injector } from '@angular/core'
import * as primitives from '@angular/core/primitives/signals'

/** What an `effect` is made of. Without it, every write goes to every binding's `computed`. */
export const createWatch: typeof primitives.createWatch | undefined = primitives?.createWatch

/** A component's host keeps its `ngh` attribute until the view is hydrated, however late that is. */
export function hasHostToHydrate(injector: Injector): boolean {
  const host: Partial<Element> | undefined = injector.get(ElementRef, null)?.nativeElement
  return !!host?.hasAttribute?.('ngh')
}

export function hasServerMarkup(injector: Injector): boolean {
  return !!injector.get(TransferState, null)?.hasKey(makeStateKey('__nghData__'))
}
