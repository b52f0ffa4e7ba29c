import { verdict } from '../checks/verdict.ts'
import { BROWSER_ENTRIES } from '../entries.ts'
import { formatBytes } from '../report/format.ts'
import { findStalePages, publishResults } from '../report/publish.ts'
import { readResults } from '../report/results.ts'
import { stagePackage } from '../stage.ts'
import { BUDGETS, labelOf, sourceOf, type Imports } from './budgets.ts'
import { withEsbuild } from './bundlers.ts'
import { measureSizes } from './measure.ts'
import { checkTreeShaking } from './tree-shaking.ts'

/** How far a published size may be from today's. Builds of zlib differ by a few bytes. */
const TOLERANCE = 0.01

const options = process.argv.slice(2)
if (options.some((option) => option !== '--publish')) {
  console.error('Usage: npm run size [-- --publish]\n\n  --publish  rewrite the sizes in the docs')
  process.exit(2)
}

const stage = stagePackage()
const measured = await measureSizes(stage)

for (const { imports, bytes } of BUDGETS) {
  const gzipped = measured[labelOf(imports)]!
  verdict(gzipped <= bytes, `${formatBytes(gzipped)} of ${formatBytes(bytes)}: ${labelOf(imports)}`)
  if (gzipped > bytes) await printFiles(imports)
}
const unbudgeted = Object.keys(BROWSER_ENTRIES).filter(
  (entry) => !BUDGETS.some(({ imports }) => imports[entry] === '*'),
)
verdict(unbudgeted.length === 0, `entries with no budget: ${unbudgeted.join(', ') || 'none'}`)

await checkTreeShaking(stage)

if (options.includes('--publish')) publishResults({ size: measured })
const published = readResults().size
const outdated = Object.entries(measured).flatMap(([label, bytes]) =>
  Math.abs((published[label] ?? 0) - bytes) > Math.max(bytes * TOLERANCE, 10) ? [label] : [],
)
const stale = [...outdated, ...findStalePages()]
verdict(
  stale.length === 0,
  stale.length === 0
    ? 'the docs show these sizes, and the recorded timings'
    : `the docs are out of date (${stale.join('; ')}). Run: npm run size -- --publish`,
)

async function printFiles(imports: Imports): Promise<void> {
  const { files } = await withEsbuild(sourceOf(imports), stage)
  const sizes = Object.entries(files)
    .sort(([, left], [, right]) => right - left)
    .map(([file, bytes]) => `${file.replace(/^keelstate.*\/src\//, '')} ${bytes}`)
  console.log(`     Minified bytes by file: ${sizes.join(', ')}`)
}
