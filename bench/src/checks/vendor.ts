import { globSync, readdirSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { build } from 'esbuild'
import { ROOT, type Stage } from '../stage.ts'

const IMPORT = /^import .*['"](.+)['"];$/gm

/**
 * Turns the frameworks into browser modules under the stage's `vendor`, as a CDN would, and returns
 * their part of an import map.
 */
export async function vendorFrameworks(stage: Stage): Promise<Record<string, string>> {
  const imports: Record<string, string> = {}
  for (const adapter of readdirSync(join(stage.packageDirectory, 'dist/adapters'))) {
    const names = frameworkImports(join(stage.packageDirectory, 'dist/adapters', adapter, 'src'))
    // The page renders with React.
    if (adapter === 'react') names.push('react-dom/client')
    for (const name of names) imports[name] = `/vendor/${name}.js`
    const resolveDir = join(ROOT, 'adapters', adapter)
    // React is CommonJS, whose exports have to be named one by one.
    const exportsOf = (name: string): string =>
      adapter === 'react' ? `{ ${Object.keys(createRequire(`${resolveDir}/`)(name)).join()} }` : '*'
    await build({
      entryPoints: names.map((name) => ({ in: `vendor:${name}`, out: name })),
      outdir: join(stage.directory, 'vendor'),
      bundle: true,
      splitting: true,
      format: 'esm',
      define: { 'process.env.NODE_ENV': '"production"' },
      plugins: [
        {
          name: 'vendor',
          setup(plugin) {
            plugin.onResolve({ filter: /^vendor:/ }, ({ path }) => ({
              path: path.slice('vendor:'.length),
              namespace: 'vendor',
            }))
            plugin.onLoad({ filter: /./, namespace: 'vendor' }, ({ path }) => ({
              contents: `export ${exportsOf(path)} from '${path}'`,
              resolveDir,
            }))
          },
        },
      ],
    })
  }
  return imports
}

function frameworkImports(directory: string): string[] {
  const names = globSync('**/*.js', { cwd: directory })
    .flatMap((file) => [...readFileSync(join(directory, file), 'utf8').matchAll(IMPORT)])
    .map(([, name]) => name!)
  return [...new Set(names)].filter((name) => !/^(\.|keelstate\b)/.test(name))
}
