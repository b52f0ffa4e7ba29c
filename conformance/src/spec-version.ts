/** Major: a rule is stricter, new or gone. Minor: a rule is fairer. Patch: wording. */
export const SPEC_VERSION = '2.0.0'
