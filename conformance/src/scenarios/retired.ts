/** A rule of a release that found no fault beyond those that the others find. */
export interface Retired {
  id: string
  /** The rule that a filter runs in its place. */
  nearest: string
  rule: string
}

/** A released command may still filter or skip these, by number or by their words. */
export const retired: Retired[] = [
  {
    id: '14.2',
    nearest: '5.1',
    rule: 'Equal data keeps its first reference through any number of copies, until it differs.',
  },
  {
    id: '14.9',
    nearest: '22.3',
    rule: "An async updater given to a view's writer gets a warning that names the fix.",
  },
  { id: '16.5', nearest: '15.4', rule: 'Two increments by assignment in one batch add two.' },
  {
    id: '17.6',
    nearest: '22.1',
    rule: 'A write creates a missing object, and warns if that one was deleted or has a number for a key.',
  },
  {
    id: '20.6',
    nearest: '20.4',
    rule: 'A selector that gave undefined and then throws reaches the boundary, beside a second view too.',
  },
  {
    id: '23.4',
    nearest: '21.5',
    rule: "Another library's store may be a function, or have a method that is named like one of a Store's.",
  },
  {
    id: '24.8',
    nearest: '19.6',
    rule: "A write from an owner's cleanup reaches the selectors that stay, and what they start to read.",
  },
  {
    id: '24.12',
    nearest: '4.8',
    rule: "Whatever a removed row's selector throws, the other selectors go on following their signals.",
  },
  {
    id: '24.14',
    nearest: '15.9',
    rule: 'A selector follows the signal that it reads now, when writes send it from one to another and back.',
  },
  {
    id: '24.17',
    nearest: '24.10',
    rule: 'While one selector waits for a value, another may read a binding that has yet to catch up.',
  },
  {
    id: '25.8',
    nearest: '25.4',
    rule: 'A write that leaves a selection the same runs its selector once, whatever signals that reads.',
  },
  {
    id: '25.9',
    nearest: '15.5',
    rule: 'Reads leave no work for later, but for one look at the store after those in a batch.',
  },
]
