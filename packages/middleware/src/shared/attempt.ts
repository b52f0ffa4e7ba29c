/**
 * The result of `work`, or nothing if it throws.
 * It is for work whose error is no fault, or is met again and reported elsewhere.
 */
export function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work()
  } catch {
    return undefined
  }
}
