import { fileURLToPath } from 'node:url'

/** The part of Astro's setup hook that is used, so that the package needs none of Astro's types. */
interface Setup {
  addMiddleware: (middleware: { order: 'pre'; entrypoint: URL }) => void
  injectScript: (stage: 'page', content: string) => void
}

interface Integration {
  name: string
  hooks: { 'astro:config:setup': (setup: Setup) => void }
}

/**
 * Gives each request its own `perRequest` stores, and carries their state to the islands.
 *
 * @example
 * export default defineConfig({ integrations: [keelstate()] })
 */
export default function keelstate(): Integration {
  return {
    name: 'keelstate',
    hooks: {
      'astro:config:setup': ({ addMiddleware, injectScript }) => {
        addMiddleware({ order: 'pre', entrypoint: new URL('middleware.js', import.meta.url) })
        const transitions = JSON.stringify(
          fileURLToPath(new URL('transitions.js', import.meta.url)),
        )
        injectScript(
          'page',
          `import { followTransitions } from ${transitions}; followTransitions()`,
        )
      },
    },
  }
}
