/** A listener's error belongs to the writer. A write that async work makes has none to throw to. */
export function logErrors(write: () => void): void {
  try {
    write()
  } catch (error) {
    console.error(error)
  }
}
