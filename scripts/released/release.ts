/** The commits whose promises today's source must keep, newest first. */
export const RELEASES = ['34a4116', 'b5b250d']

/** Expectations of a release, by the names that the check prints, and why they no longer hold. */
export type Corrections = Record<string, string>

const ONE_LISTENER =
  "It counts a listener for each connection, which was never promised. A store's bindings share one."

/** What each release expected wrongly. An entry that does not fail is an error too. */
export const CORRECTED: Record<string, Corrections> = {
  b5b250d: {
    'tests: packages/core/test/focus.property.test.ts > a focus hears exactly what a plain selector on the root hears':
      'It expects a write below an index that does not exist to be stored, which left holes in the array.',
    'tests: packages/middleware/test/persist/early-edits.test.ts > edits made before the first read has finished > go on top of what was stored: a new row with a used id':
      'It expects two rows with one id. The edit now replaces the stored row, whose text is kept.',
    'tests: packages/middleware/test/composition.test.ts > the exports':
      'It forbids new exports. The part "exports" checks that none was removed.',
    'tests: conformance/test/command.test.ts > --help and the reference page name the same options':
      'It forbids new flags: the released page cannot name them.',
    'tests: adapters/angular/test/bind.test.ts > the injection context ends the connection':
      ONE_LISTENER,
    'tests: adapters/angular/test/bind.test.ts > the injector option ends the connection':
      ONE_LISTENER,
    "tests: adapters/angular/test/bind.test.ts > create's injector option ends the connection":
      ONE_LISTENER,
  },
}
