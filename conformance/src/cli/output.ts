import {
  accessSync,
  appendFileSync,
  constants,
  mkdirSync,
  rmSync,
  statSync,
  writeFileSync,
  realpathSync,
} from 'node:fs'
import { dirname } from 'node:path'
import { orWrongUse, UsageError } from './usage-error.ts'

const ADVICE = '\nGive --output a file that can be written.'

/** Makes sure that the report can be saved, before a run is spent on it. It changes no file. */
export function prepareOutput(path: string, inputs: string[]): (report: string) => void {
  if (path === '') throw new UsageError(`--output is empty.${ADVICE}`)
  orWrongUse(() => tryWriting(path, inputs), ADVICE)
  return (report) =>
    orWrongUse(() => {
      mkdirSync(dirname(path), { recursive: true })
      writeFileSync(path, report)
    }, ADVICE)
}

function tryWriting(path: string, inputs: string[]): void {
  mkdirSync(dirname(path), { recursive: true })
  const existing = statSync(path, { throwIfNoEntry: false })
  if (existing && inputs.some((input) => realpathSync(input) === realpathSync(path))) {
    throw new Error(`The report would overwrite ${path}, which this run reads.`)
  }
  // To open and close a pipe would tell its reader that the report has ended.
  if (existing?.isFIFO()) return accessSync(path, constants.W_OK)
  appendFileSync(path, '')
  if (!existing) rmSync(realpathSync(path))
}
