// Runs the last release's tests, suite, drivers and doc samples on today's source.
// Usage: npm run check:released [-- part ...]
import { parts } from './parts.ts'
import { CORRECTED, RELEASE } from './release.ts'
import { expectFaultFound } from './self-test.ts'
import { archive, readTodaysSource } from './stage.ts'
import { findProblems } from './verdict.ts'

const all = Object.keys(parts)
const named = process.argv.slice(2)
if (!named.every((name) => all.includes(name))) throw new Error(`Choose from ${all.join(', ')}.`)

const release = archive(RELEASE)
const source = readTodaysSource()
const corrections = Object.entries(CORRECTED[RELEASE] ?? {})

async function check(part: string): Promise<void> {
  const outcomes = await parts[part]!({ release, source, isSample: false })
  if (outcomes.length === 0) throw new Error(`The part "${part}" checked nothing.`)
  const corrected = corrections.filter(([name]) => name.startsWith(`${part}: `))
  const problems = findProblems(
    outcomes.map((outcome) => ({ ...outcome, name: `${part}: ${outcome.name}` })),
    Object.fromEntries(corrected),
  )
  for (const problem of problems) console.error(`${problem}\n`)
  const verdict = problems.length > 0 ? 'FAIL' : 'PASS'
  console.log(
    `${verdict} ${part} of ${RELEASE}: ${outcomes.length} checked, ${corrected.length} corrected`,
  )
  if (problems.length > 0) process.exitCode = 1
}

const jobs = (named.length > 0 ? named : all).map((part) => () => check(part))
if (named.length === 0) jobs.push(() => expectFaultFound(release, source))

async function work(): Promise<void> {
  while (jobs.length > 0) await jobs.shift()!()
}
// The tests take about as long as all the rest.
await Promise.all([work(), work()])
