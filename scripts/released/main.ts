// Runs the last release's tests, suite, drivers and doc samples on today's source.
// Usage: npm run check:released [-- part ...]
import { parts } from './parts.ts'
import { CORRECTED, RELEASE } from './release.ts'
import { expectFaultFound } from './self-test.ts'
import { archive, readTodaysSource } from './stage.ts'
import { findProblems, type Outcome } from './verdict.ts'

const all = Object.keys(parts)
const named = process.argv.slice(2)
if (!named.every((name) => all.includes(name))) throw new Error(`Choose from ${all.join(', ')}.`)
const skipped = named.length > 0 ? all.filter((part) => !named.includes(part)) : []

const release = archive(RELEASE)
const source = readTodaysSource()
const outcomes: Outcome[] = []

async function check(part: string): Promise<void> {
  const found = await parts[part]!({ release, source, isSample: false })
  if (found.length === 0) throw new Error(`The part "${part}" checked nothing.`)
  const failed = found.filter(({ failure }) => failure !== undefined).length
  console.log(`${part}: ${found.length - failed} hold, ${failed} do not`)
  outcomes.push(...found.map((outcome) => ({ ...outcome, name: `${part}: ${outcome.name}` })))
}

const jobs = all.filter((part) => !skipped.includes(part)).map((part) => () => check(part))
if (named.length === 0) jobs.push(() => expectFaultFound(release, source))

async function work(): Promise<void> {
  while (jobs.length > 0) await jobs.shift()!()
}
// The tests take about as long as all the rest.
await Promise.all([work(), work()])

const corrections = Object.entries(CORRECTED[RELEASE] ?? {}).filter(
  ([name]) => !skipped.some((part) => name.startsWith(`${part}: `)),
)
const problems = findProblems(outcomes, Object.fromEntries(corrections))
for (const problem of problems) console.error(`\n${problem}`)
console.log(
  `\n${RELEASE}: ${corrections.length} corrected expectations, ${problems.length} problems.`,
)
if (problems.length > 0) process.exitCode = 1
