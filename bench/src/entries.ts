import manifest from '../../package.json' with { type: 'json' }

/** The entries that run in a browser, each with its file. The others are for tests and servers. */
export const BROWSER_ENTRIES: Record<string, string> = Object.fromEntries(
  Object.entries(manifest.exports).flatMap(([path, target]) =>
    typeof target === 'string' || /\/(conformance|driver|server|astro|nuxt)/.test(path)
      ? []
      : [[manifest.name + path.slice(1), target.default]],
  ),
)
