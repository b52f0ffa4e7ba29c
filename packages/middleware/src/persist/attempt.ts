/** The result of `work`, or nothing if it throws. A save meets the same error, and reports it. */
export function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work()
  } catch {
    return undefined
  }
}
