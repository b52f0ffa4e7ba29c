import { fileURLToPath } from 'node:url'

/** The part of Nuxt that is used, so that the package needs neither its types nor its kit. */
interface Nuxt {
  options: {
    plugins: unknown[]
    nitro: { plugins?: unknown[] | undefined }
  }
}

/**
 * Gives each request its own `perRequest` stores, and carries their state in Nuxt's payload.
 *
 * @example
 * export default defineNuxtConfig({ modules: ['keelstate/nuxt'] })
 */
export default function keelstate(_options: unknown, { options }: Nuxt): void {
  // After the payload is revived, at -30, and before the router and the app's own plugins.
  const order = -25
  options.plugins.push(
    { src: pathOf('send.js'), mode: 'server', order },
    { src: pathOf('receive.js'), mode: 'client', order },
  )
  options.nitro.plugins = [...(options.nitro.plugins ?? []), pathOf('requests.js')]
}

function pathOf(file: string): string {
  return fileURLToPath(new URL(file, import.meta.url)).replaceAll('\\', '/')
}
