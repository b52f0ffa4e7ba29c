import { messages } from '../../../packages/core/src/messages.ts'
import { verdict } from '../checks/verdict.ts'
import type { Stage } from '../stage.ts'
import { sourceOf } from './budgets.ts'
import { withEsbuild, withRolldown, type Bundler } from './bundlers.ts'

const BUNDLERS: Record<string, Bundler> = { esbuild: withEsbuild, rolldown: withRolldown }

const NOT_IN_A_PLAIN_STORE = [/\/getters\//, /\/focus\//, /^devalue\//, /\/server\//]

/** Each middleware's own files. */
const MIDDLEWARE: Record<string, RegExp> = {
  persist: /middleware\/src\/persist\//,
  validate: /middleware\/src\/validate\b/,
  history: /middleware\/src\/history\b/,
  devtools: /middleware\/src\/devtools\//,
  logger: /middleware\/src\/logger\b/,
  debounce: /middleware\/src\/delay\b/,
}

/**
 * Checks that what is not imported is not bundled. Each check also looks for the same code where
 * it belongs, so that a renamed file cannot make it pass.
 */
export async function checkTreeShaking(stage: Stage): Promise<void> {
  for (const [bundler, bundle] of Object.entries(BUNDLERS)) {
    const filesOf = async (entry: string, names: string): Promise<string[]> =>
      Object.keys((await bundle(sourceOf({ [entry]: names }), stage)).files)

    const [plain, all] = [await filesOf('keelstate', 'Store'), await filesOf('keelstate', '*')]
    verdict(
      NOT_IN_A_PLAIN_STORE.every((part) => has(all, part) && !has(plain, part)),
      `${bundler}: a plain Store has no getter, focus, server or devalue code`,
    )

    for (const name of Object.keys(MIDDLEWARE)) {
      const files = await filesOf('keelstate/middleware', name)
      const found = Object.keys(MIDDLEWARE).filter((other) => has(files, MIDDLEWARE[other]!))
      verdict(found.join() === name, `${bundler}: importing ${name} bundles ${found.join(', ')}`)
    }

    const source = sourceOf({ keelstate: '*', 'keelstate/react': '*' })
    const production = (await bundle(source, stage)).code
    const development = (await bundle(source, stage, 'development')).code
    // Minifiers quote strings as they like, so compare a stretch that has no quotation marks.
    const texts = Object.values(messages).map((text) => text.split(/['"`]/)[0]!)
    verdict(
      [...texts, 'before it was rendered on the server'].every(
        (text) => development.includes(text) && !production.includes(text),
      ),
      `${bundler}: the core's explanations are in development builds only`,
    )
  }
}

function has(files: string[], pattern: RegExp): boolean {
  return files.some((file) => pattern.test(file))
}
