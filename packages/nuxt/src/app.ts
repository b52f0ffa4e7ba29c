import type { collectStates } from 'keelstate/server'

/** The part of a Nuxt app that the plugins use. */
interface NuxtApp {
  payload: { serverRendered?: boolean; keelstate?: ReturnType<typeof collectStates> }
  hook(name: 'app:rendered', callback: () => void): unknown
}

export type Plugin = (app: NuxtApp) => void

/** Nuxt warns of a plugin with no call of this name. Its own also returns a function as it is. */
export function defineNuxtPlugin(plugin: Plugin): Plugin {
  return plugin
}
