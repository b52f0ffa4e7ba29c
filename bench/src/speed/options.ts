import { parseArgs } from 'node:util'
import { CASES, nameOf, takesPart, type Case } from './cases.ts'
import type { Job } from './hosts/host.ts'

const USAGE = `Usage: npm run bench -- [options]

  --case <a,b>       only these cases or families of cases, such as vue,react/jsdom
  --only <a,b>       only these entrants, such as keelstate,zustand
  --trials <a,b>     only these trials, such as increment,replaceRow
  --launches <n>     start each entrant this many times
  --processor-time   time by use of the processor, for tuning on a busy machine
  --profile          print the functions that took the most time, for each entrant and metric
  --smoke            every workload once, at a tiny size, to check its output
  --publish          merge these cases into bench/results, measure the sizes, rewrite the docs

Cases: ${CASES.map(nameOf).join(', ')}`

/** Even, so that every row has a neighbour. */
const TINY = 24

export interface Options {
  cases: Case[]
  timing: { sampleMs: number; warmUpMs: number }
  instruments: Pick<Job, 'processorTime' | 'profile'>
  smoke: boolean
  publish: boolean
}

export function readOptions(): Options {
  const { publish = false, smoke = false, profile = false, help, ...values } = parse()
  if (help) exit(USAGE, 0)
  if (publish && (smoke || profile || values.only || values.trials)) {
    refuse('--publish takes whole cases. Leave out --only, --trials, --profile and --smoke.')
  }
  if (values.launches !== undefined && !/^[1-9]\d*$/.test(values.launches)) {
    refuse('--launches takes a whole number above 0.')
  }
  expectKnown(values.case, CASES.flatMap(familiesOf))
  expectKnown(
    values.only,
    CASES.flatMap((each) => each.entrants),
  )
  expectKnown(
    values.trials,
    CASES.flatMap((each) => Object.keys(each.trials)),
  )
  const cases = CASES.filter((each) => familiesOf(each).some((name) => isListed(name, values.case)))
    .map((each) => {
      const trials = Object.entries(each.trials).filter(([name]) => isListed(name, values.trials))
      const entrants = each.entrants
        .filter((entrant) => isListed(entrant, values.only))
        .filter((entrant) => trials.some(([trial]) => takesPart(each, entrant, trial)))
      const launches = Number(values.launches ?? (profile ? 1 : each.launches))
      return { ...each, launches, entrants, trials: Object.fromEntries(trials) }
    })
    .filter(({ entrants }) => entrants.length > 0)
  if (cases.length === 0) refuse('Nothing matches those options.')

  const instruments = { processorTime: values['processor-time'] ?? false, profile }
  const timing = smoke
    ? { sampleMs: 1, warmUpMs: 0 }
    : { sampleMs: profile ? 100 : 20, warmUpMs: 500 }
  return { cases: smoke ? shrink(cases) : cases, timing, instruments, smoke, publish }
}

function familiesOf(each: Case): string[] {
  return [each.workload, `${each.workload}/${each.host}`, nameOf(each)]
}

/** One tiny case for each workload and host: the first, which has all the entrants. */
function shrink(cases: Case[]): Case[] {
  const tiny = cases.map((each) => ({ ...each, size: TINY, sampleMs: 1 }))
  return tiny.filter((each) => each === tiny.find((other) => nameOf(other) === nameOf(each)))
}

function parse() {
  try {
    const text = { type: 'string' } as const
    const flag = { type: 'boolean' } as const
    const filters = { case: text, only: text, trials: text, launches: text }
    const modes = { 'processor-time': flag, profile: flag, smoke: flag, publish: flag, help: flag }
    return parseArgs({ options: { ...filters, ...modes } }).values
  } catch (error) {
    return refuse((error as Error).message)
  }
}

function expectKnown(list: string | undefined, known: string[]): void {
  const unknown = list?.split(',').find((name) => !known.includes(name))
  if (unknown !== undefined) refuse(`"${unknown}" is not one of ${[...new Set(known)].join(', ')}.`)
}

function isListed(name: string, list: string | undefined): boolean {
  return list?.split(',').includes(name) ?? true
}

function refuse(problem: string): never {
  return exit(`${problem}\n\n${USAGE}`, 2)
}

function exit(message: string, code: number): never {
  console[code === 0 ? 'log' : 'error'](message)
  process.exit(code)
}
