// Runs each release's tests, suite, drivers and doc samples on today's source.
// Usage: npm run check:released [-- [commit ...] [part ...]]
import { parts } from './parts.ts'
import { CORRECTED, RELEASES } from './release.ts'
import { expectFaultFound } from './self-test.ts'
import { archive, readTodaysSource } from './stage.ts'
import { findProblems } from './verdict.ts'

const named = process.argv.slice(2)
const commits = Object.keys(RELEASES)
const known = [...commits, ...Object.keys(parts)]
if (!named.every((name) => known.includes(name))) {
  throw new Error(`Choose from ${known.join(', ')}.`)
}

/** Those that the command names, or all of them if it names none. */
function choose(names: string[]): string[] {
  const chosen = names.filter((name) => named.includes(name))
  return chosen.length > 0 ? chosen : names
}

const source = readTodaysSource()

async function check(commit: string, part: string): Promise<void> {
  const outcomes = await parts[part]!({
    release: archive(commit),
    source,
    spec: RELEASES[commit]!,
    isSample: false,
  })
  if (outcomes.length === 0) throw new Error(`The part "${part}" checked nothing.`)
  const corrected = Object.entries(CORRECTED[commit] ?? {}).filter(([name]) =>
    name.startsWith(`${part}: `),
  )
  const problems = findProblems(
    outcomes.map((outcome) => ({ ...outcome, name: `${part}: ${outcome.name}` })),
    Object.fromEntries(corrected),
  )
  for (const problem of problems) console.error(`${problem}\n`)
  const verdict = problems.length > 0 ? 'FAIL' : 'PASS'
  console.log(
    `${verdict} ${part} of ${commit}: ${outcomes.length} checked, ${corrected.length} corrected`,
  )
  if (problems.length > 0) process.exitCode = 1
}

// The tests take longest, so they start first.
const jobs = choose(Object.keys(parts)).flatMap((part) =>
  choose(commits).map((commit) => () => check(commit, part)),
)
if (named.length === 0) jobs.push(() => expectFaultFound(archive(commits[0]!), source))

async function work(): Promise<void> {
  while (jobs.length > 0) await jobs.shift()!()
}
await Promise.all([work(), work()])
