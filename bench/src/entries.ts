import manifest from '../../package.json' with { type: 'json' }

/** The entries that applications import, each with its file. The conformance kit is for tests. */
export const BROWSER_ENTRIES: Record<string, string> = Object.fromEntries(
  Object.entries(manifest.exports).flatMap(([path, target]) =>
    typeof target === 'string' || /\/(conformance|driver)/.test(path)
      ? []
      : [[manifest.name + path.slice(1), target.default]],
  ),
)
