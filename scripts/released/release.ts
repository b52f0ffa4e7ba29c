/** The commits whose promises today's source must keep, newest first, each with its latest spec. */
export const RELEASES: Record<string, number> = { '34a4116': 2, b5b250d: 1 }

/** Expectations of a release, by the names that the check prints, and why they no longer hold. */
export type Corrections = Record<string, string>

function because(reason: string, names: string[]): Corrections {
  return Object.fromEntries(names.map((name) => [name, reason]))
}

const ONE_LISTENER =
  "It counts a listener for each connection, which was never promised. A store's bindings share one."

/** What each release expected wrongly. An entry that does not fail is an error too. */
export const CORRECTED: Record<string, Corrections> = {
  '34a4116': {
    ...because(
      'It expects a deleted record to come back because an equal value was added to a list.',
      [
        'tests: packages/middleware/test/persist/merge-records.test.ts > with ids that are numbers > the later write wins, and it is told: a deletion and a mention',
        'tests: packages/middleware/test/persist/merge-records.test.ts > with ids that are numbers > also in a race: a deletion and a mention',
        'tests: packages/middleware/test/persist/merge-records.test.ts > with ids that are strings > the later write wins, and it is told: a deletion and a mention',
        'tests: packages/middleware/test/persist/merge-records.test.ts > with ids that are strings > also in a race: a deletion and a mention',
      ],
    ),
    ...because("It expects another tab's change to be dropped with no conflict and no copy.", [
      'tests: packages/middleware/test/persist/conflicts.test.ts > a merge that schema refuses > and failing that, whole, with no report if nothing was added',
      'tests: packages/middleware/test/persist/conflicts.test.ts > a merge that validate refuses > and failing that, whole, with no report if nothing was added',
      'tests: packages/middleware/test/persist/conflicts.test.ts > where the later write wins a value whole > a mere change is not: a pair of coordinates',
      'tests: packages/middleware/test/persist/merge-records.test.ts > with ids that are numbers > both count, with no report: a new selected record and another selection',
      'tests: packages/middleware/test/persist/merge-records.test.ts > with ids that are numbers > both count, with no report: a new item in two lists, one of which is replaced',
      'tests: packages/middleware/test/persist/merge-records.test.ts > with ids that are strings > both count, with no report: a new selected record and another selection',
      'tests: packages/middleware/test/persist/merge-records.test.ts > with ids that are strings > both count, with no report: a new item in two lists, one of which is replaced',
    ]),
    ...because(
      "It forbids a starred id whose card another tab has deleted, and expects every conflict's copy to stay. The card now stays deleted, and ten copies are kept.",
      [
        'tests: packages/middleware/test/persist/merge-model.test.ts > a board stored as rows in three lists > holds only what some tab meant, with counted numbers',
        'tests: packages/middleware/test/persist/merge-model.test.ts > a board stored as rows in three lists > holds only what some tab meant, with counted strings',
        'tests: packages/middleware/test/persist/merge-model.test.ts > a board stored as rows in three lists > holds only what some tab meant, with random numbers',
        'tests: packages/middleware/test/persist/merge-model.test.ts > a board stored as rows in three lists > holds only what some tab meant, with random strings',
        'tests: packages/middleware/test/persist/merge-model.test.ts > a board stored as an object and lists of ids > holds only what some tab meant, with counted numbers',
        'tests: packages/middleware/test/persist/merge-model.test.ts > a board stored as an object and lists of ids > holds only what some tab meant, with counted strings',
        'tests: packages/middleware/test/persist/merge-model.test.ts > a board stored as a Map, nested columns and a Set, in a slice > holds only what some tab meant, with counted numbers',
        'tests: packages/middleware/test/persist/merge-model.test.ts > a board stored as a Map, nested columns and a Set, in a slice > holds only what some tab meant, with counted strings',
        'tests: packages/middleware/test/persist/merge-model.test.ts > a board stored as rows, and columns with no id > holds only what some tab meant, with counted numbers',
        'tests: packages/middleware/test/persist/merge-model.test.ts > a board stored as rows, and columns with no id > holds only what some tab meant, with counted strings',
      ],
    ),
    ...because(
      'It forbids removing or rewriting any key beside the entry. Copies for conflicts are now listed under a key, and may be dropped.',
      [
        'tests: packages/middleware/test/persist/faults.test.ts > in 100 faulty schedules with persistJson > flushed edits survive, and no text is replaced unless loaded or kept',
      ],
    ),
    ...because(
      'It expects a warning when typing fills in a section again after a reset, which is correct code.',
      [
        'tests: packages/core/test/focus.test.ts > a write to what is not there > warns if it brings back a parent that was there when it was read',
        'tests: packages/core/test/focus.test.ts > a write to what is not there > warns if it brings back a parent that was there when it told a listener',
        'tests: packages/core/test/focus.test.ts > a write to what is not there > warns if it brings back a parent that was there when it wrote',
      ],
    ),
    ...because(
      'It expects data from hydrate to outlast a navigation that disagrees with it, which kept a signed-out user on screen.',
      [
        "tests: packages/server/test/page.test.ts > a navigation with the same data keeps the user's edits, and hydrates its HTML",
      ],
    ),
    ...because('It takes spec 2 for the latest, and so forbids new rules.', [
      'tests: conformance/test/command-options.test.ts > the spec > of vue with [] is 2',
      'tests: conformance/test/command-options.test.ts > the spec > of keelstate/vue/driver with [] is 2',
      'tests: conformance/test/command-options.test.ts > the arguments ["react","--spec","3"] are refused with the fix',
      'tests: conformance/test/register.test.ts > registerScenarios > registers the rules of a later spec on request, and never those of a shared page',
      'tests: conformance/test/report-formats.test.ts > drivers of two specs share a report, each with its own rules and tier',
    ]),
    ...because('It forbids new flags: the released page cannot name them.', [
      'tests: conformance/test/command.test.ts > --help and the reference page name the same options',
    ]),
    ...because('It forbids new exports. The part "exports" checks that none was removed.', [
      'tests: packages/middleware/test/composition.test.ts > the exports',
    ]),
    ...because(
      'It expects a warning when typing fills in a section again after a reset, which is correct code.',
      ['react', 'preact', 'vue', 'svelte', 'angular', 'solid'].map((name) => `suite: ${name} 22.1`),
    ),
    ...because(
      'It counts the work of one loop over all selectors. In Svelte each is now a $derived, with the same results.',
      ['suite: svelte 25.4', 'suite: svelte 25.8', 'suite: svelte 25.9'],
    ),
  },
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
