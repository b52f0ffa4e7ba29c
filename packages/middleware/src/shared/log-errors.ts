/** Runs the user's code where no caller is waiting for its error. */
export function logErrors(work: () => void): void {
  try {
    work()
  } catch (error) {
    console.error(error)
  }
}
