import { parseArgs } from 'node:util'
import { CASES, nameOf, type Case } from './cases.ts'

const USAGE = `Usage: npm run bench -- [options]

  --case <text>      only this case or family of cases, such as react/jsdom or listeners
  --only <a,b>       only these entrants, such as keelstate,zustand
  --trials <a,b>     only these trials, such as increment,replaceRow
  --launches <n>     start each entrant this many times
  --smoke            every workload once, at a tiny size, to check its output
  --publish          after a full run, rewrite bench/results/speed.json and the docs

Cases: ${CASES.map(nameOf).join(', ')}`

export interface Options {
  cases: Case[]
  timing: { sampleMs: number; warmUpMs: number }
  smoke: boolean
  isFull: boolean
  publish: boolean
}

export function readOptions(): Options {
  const { publish = false, smoke = false, help, ...filters } = parse()
  if (help) exit(USAGE, 0)
  const isFull = !smoke && Object.keys(filters).length === 0
  if (publish && !isFull) refuse('--publish needs a full run. Leave out the other options.')
  if (filters.launches !== undefined && !/^[1-9]\d*$/.test(filters.launches)) {
    refuse('--launches takes a whole number above 0.')
  }
  expectKnown(
    filters.only,
    CASES.flatMap((each) => each.entrants),
  )
  expectKnown(
    filters.trials,
    CASES.flatMap((each) => Object.keys(each.trials)),
  )
  const cases = CASES.filter((each) => `${nameOf(each)}/`.startsWith(asPrefix(filters.case)))
    .map((each) => ({
      ...each,
      launches: Number(filters.launches ?? each.launches),
      entrants: each.entrants.filter((entrant) => isListed(entrant, filters.only)),
      trials: Object.fromEntries(
        Object.entries(each.trials).filter(
          ([trial]) => isListed(trial, filters.trials) || trial === 'check',
        ),
      ),
    }))
    .filter(({ entrants, trials }) => entrants.length > 0 && hasMeasurement(trials))
  if (cases.length === 0) refuse('Nothing matches those options.')
  return smoke
    ? { cases: shrink(cases), timing: { sampleMs: 1, warmUpMs: 0 }, smoke, isFull, publish }
    : { cases, timing: { sampleMs: 30, warmUpMs: 600 }, smoke, isFull, publish }
}

/** One tiny case for each workload. */
function shrink(cases: Case[]): Case[] {
  const tiny = cases.map((each) => ({ ...each, size: 25 }))
  return [...new Map(tiny.map((each) => [each.workload, each])).values()]
}

function parse() {
  try {
    const text = { type: 'string' } as const
    const flag = { type: 'boolean' } as const
    const filters = { case: text, only: text, trials: text, launches: text }
    return parseArgs({ options: { ...filters, smoke: flag, publish: flag, help: flag } }).values
  } catch (error) {
    return refuse((error as Error).message)
  }
}

function expectKnown(list: string | undefined, known: string[]): void {
  const unknown = list?.split(',').find((name) => !known.includes(name))
  if (unknown !== undefined) refuse(`"${unknown}" is not one of ${[...new Set(known)].join(', ')}.`)
}

function asPrefix(name: string | undefined): string {
  return name ? `${name}/` : ''
}

function isListed(name: string, list: string | undefined): boolean {
  return list?.split(',').includes(name) ?? true
}

function hasMeasurement(trials: Case['trials']): boolean {
  return Object.keys(trials).some((trial) => trial !== 'check')
}

function refuse(problem: string): never {
  return exit(`${problem}\n\n${USAGE}`, 2)
}

function exit(message: string, code: number): never {
  console[code === 0 ? 'log' : 'error'](message)
  process.exit(code)
}
