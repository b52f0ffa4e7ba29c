import { withRequest } from 'keelstate/server'

interface Nitro {
  h3App?: { handler: (event: unknown) => unknown }
}

/** Nitro has no hook that wraps a request. It wraps this handler for its own async context too. */
export default function scopeRequests({ h3App }: Nitro): void {
  if (!h3App) {
    throw new Error(
      'keelstate: keelstate/nuxt needs Nitro 2, the default server of Nuxt 4. On another server, give the app its store through createStoreContext().',
    )
  }
  const { handler } = h3App
  // It settles once the response has been sent, streamed or not.
  h3App.handler = Object.assign((event: unknown) => withRequest(() => handler(event)), handler)
}
