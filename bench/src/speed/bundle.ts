import { join } from 'node:path'
import { build } from 'esbuild'
import { ROOT, type Stage } from '../stage.ts'
import { COMPILERS } from './compilers.ts'

/** Makes a production build of one workload, as a script that sets the global `workload`. */
export async function bundleWorkload(name: string, stage: Stage): Promise<string> {
  const outfile = join(stage.directory, `${name}.js`)
  await build({
    entryPoints: [join(ROOT, 'bench/src/workloads', name)],
    outfile,
    bundle: true,
    format: 'iife',
    globalName: 'workload',
    // Names are kept, so that a profile can be read.
    minifySyntax: true,
    banner: { js: '"use strict";' },
    nodePaths: stage.modulePaths,
    // The repository's tsconfig would point the package's name at its source.
    tsconfigRaw: {},
    jsx: 'automatic',
    conditions: ['production', 'module', 'svelte'],
    plugins: COMPILERS,
    define: {
      'process.env.NODE_ENV': '"production"',
      ngDevMode: 'false',
      ngJitMode: 'false',
      ngServerMode: 'false',
      __VUE_OPTIONS_API__: 'false',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
  })
  return outfile
}
