import {
  accessSync,
  appendFileSync,
  constants,
  existsSync,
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
      makeDirectory(dirname(path))
      writeFileSync(path, report)
    }, ADVICE)
}

function tryWriting(path: string, inputs: string[]): void {
  makeDirectory(dirname(path))
  const existing = statSync(path, { throwIfNoEntry: false })
  if (existing && inputs.some((input) => realpathSync(input) === realpathSync(path))) {
    throw new Error(`The report would overwrite ${path}, which this run reads.`)
  }
  // To open and close a pipe would tell its reader that the report has ended.
  if (existing?.isFIFO()) return accessSync(path, constants.W_OK)
  appendFileSync(path, '')
  if (!existing) rmSync(realpathSync(path))
}

/** Node's own `recursive` loops for ever where a parent exists and takes no child, as /proc does. */
function makeDirectory(directory: string): void {
  if (existsSync(directory)) return
  if (dirname(directory) !== directory) makeDirectory(dirname(directory))
  try {
    mkdirSync(directory)
  } catch (error) {
    // Another run may have made it since.
    if (!existsSync(directory)) throw error
  }
}
