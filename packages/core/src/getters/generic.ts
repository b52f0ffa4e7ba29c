/**
 * Picks `Generic` if `Subject` depends on a type parameter of the caller, so that no condition on
 * it can be decided, and else `Known`. The probe is `any` for a known type, and counts as `never`
 * while it is undecided. `Delay` keeps the choice from being made where this type is written: pass
 * a parameter of the enclosing type for which a call gives a literal or a tuple.
 */
export type IfGeneric<Subject, Delay, Generic, Known> = Delay & {
  // oxlint-disable-next-line typescript/no-explicit-any -- no result has this type
  probe: ((unknown extends Subject ? true : false) extends unknown ? any : never)[]
} extends { probe: never[] }
  ? Generic
  : Known
