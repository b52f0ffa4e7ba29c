/** Major: a rule is stricter, new or gone. Minor: a rule is fairer. Patch: wording. */
export const SPEC_VERSION = '3.0.0'
