import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { repository } from '../../scripts/tooling/outside-project.ts'

/** The guide to writing an adapter, and the files that it shows, by their names. */
export function readGuide(): { guide: string; files: Record<string, string> } {
  const guide = readFileSync(join(repository, 'docs/guides/writing-an-adapter.md'), 'utf8')
  const blocks = guide.matchAll(/^```ts\n\/\/ (\S+\.ts)\n(.*?)^```$/gms)
  return { guide, files: Object.fromEntries([...blocks].map(([, name, code]) => [name!, code!])) }
}
