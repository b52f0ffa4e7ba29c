import { isBuiltin } from 'node:module'
import { join } from 'node:path'
import type { Plugin } from 'vite'
import { IS_BUILT, ownPath } from './layout.ts'

const PACKAGE_NAME = /^(@[\w.-]+\/)?\w[\w.-]*(?=\/|$)/
const ABSENT_PEER = '__vite-optional-peer-dep'

/**
 * Gives keelstate's adapters and drivers the project's packages. Under pnpm or in a monorepo they
 * would find another copy, or none, from where they are installed.
 */
export function preferProjectPackages(): Plugin {
  const adapters = ownPath('adapters/').replaceAll('\\', '/')
  return {
    name: 'keelstate:project-packages',
    enforce: 'pre',
    apply: () => IS_BUILT,
    resolveId: {
      filter: { id: /^[@\w]/ },
      handler(id, importer, options) {
        if (!importer?.startsWith(adapters) || !packageOf(id)) return null
        if (packageOf(id) === 'keelstate') return null
        return this.resolve(id, join(process.cwd(), 'index.html'), { ...options, skipSelf: true })
      },
    },
  }
}

/** Lets a build go on past a package that is not installed, so that one message can name them all. */
export function collectMissingPackages(missing: Set<string>): Plugin {
  return {
    name: 'keelstate:missing-packages',
    enforce: 'pre',
    resolveId: {
      filter: { id: /^[@\w]/ },
      async handler(id, importer, options) {
        const name = packageOf(id)
        // What a dependency imports may be optional to it, and is the bundler's to judge.
        if (!name || !importer || isDependency(importer)) return null
        const resolved = await this.resolve(id, importer, { ...options, skipSelf: true })
        if (resolved && !resolved.id.includes(ABSENT_PEER)) return resolved
        missing.add(name)
        return { id, external: true }
      },
    },
  }
}

export function packageOf(id: string): string | undefined {
  return isBuiltin(id) ? undefined : PACKAGE_NAME.exec(id)?.[0]
}

function isDependency(file: string): boolean {
  return file.includes('/node_modules/') && !file.startsWith(ownPath('').replaceAll('\\', '/'))
}
