import * as core from '@angular/core'
import { provideClientHydration, withIncrementalHydration } from '@angular/platform-browser'
import { FIRST_VIEW, type AngularView } from './probe.ts'

/** Angular 19 has only the experimental name. */
export const provideZoneless: () => core.EnvironmentProviders =
  Reflect.get(core, 'provideZonelessChangeDetection') ??
  Reflect.get(core, 'provideExperimentalZonelessChangeDetection')

/** The providers that the server and the hydrating client have in common. */
export function providersFor(
  view: AngularView,
  isIncremental: boolean,
): core.ApplicationConfig['providers'] {
  const features = isIncremental ? [withIncrementalHydration()] : []
  return [
    provideZoneless(),
    provideClientHydration(...features),
    { provide: FIRST_VIEW, useValue: view },
  ]
}
