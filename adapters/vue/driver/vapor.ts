// Vue 3.5 has none of these, and a missing name would fail to link.
import * as vue from 'vue'

interface Vapor {
  vaporInteropPlugin: vue.Plugin
  defineVaporComponent<Props>(setup: (props: Props) => unknown, options: object): vue.Component
  createComponent(component: vue.Component, props: Record<string, () => unknown>): unknown
}

export const VAPOR_WAY = 'a Vapor component'

/** The server's build has none in any version. */
export const vapor: Vapor | undefined = Reflect.get(vue, 'vaporInteropPlugin') && vue

const IS_ON = Symbol('Vapor is on')

/** What an app needs to show Vapor components. One that hydrates goes without. */
export const vaporPlugins: vue.Plugin[] = vapor
  ? [vapor.vaporInteropPlugin, (app) => app.provide(IS_ON, true)]
  : []

export function isVaporOn(): boolean {
  return vue.inject(IS_ON, false)
}
