import { isSolid1 } from './schedule.ts'

// In Solid 2, reading a value that is loading or has failed throws, and the computation that read
// it has to end with that same throw. A binding holds what its selector throws, so it is noted here.
let status: object | undefined

/** Call with what a selector threw. Solid 1 lacks the classes, so Solid's own are told by shape. */
export function noteStatus(error: unknown): void {
  if (!isSolid1() && error instanceof Error && 'source' in error) status ??= error
}

/** Runs the body of a computation, and throws the status of a value that it could not read. */
export function passingOnStatus<Result>(work: () => Result): Result {
  const outer = status
  status = undefined
  try {
    const result = work()
    if (status) throw status
    return result
  } finally {
    status = outer
  }
}
