/** Major: a rule is stricter, new to an existing tier, or gone. Minor: a rule is fairer. Patch: wording. */
export const SPEC_VERSION = '1.0.0'
