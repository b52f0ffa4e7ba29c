/** Prints one finding. A failed one makes the process exit with 1, after the rest have run. */
export function verdict(passed: boolean, finding: string): void {
  console.log(`${passed ? 'ok  ' : 'FAIL'} ${finding}`)
  if (!passed) process.exitCode = 1
}
