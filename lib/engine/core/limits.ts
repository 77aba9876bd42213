export const LIMITS = {
  studyFileBytes: 200_000_000,
  experts: 1_000,
  items: 5_000,
  levels: 10,
  parameters: 10,
  terms: 15,
  rules: 20_000,
  /** A worksheet's columns of text. Each text has at most `textLength` characters. */
  columns: 40,
  referenceLength: 100,
  priorityLevels: 10,
  priorityRows: 2_000,
  /** How often a row may be tried against a term while a priority table is laid out. */
  prioritySteps: 3_000_000,
  /** Keeps a product of ten terms' values far from overflow. */
  termValue: 1e15,
  nodes: 500,
  states: 20,
  parents: 10,
  /** Probabilities in all of a network's tables. */
  tableEntries: 50_000,
  queries: 100,
  controls: 5_000,
  /** The parts that controls affect, counted once for each control. */
  controlEffects: 20_000,
  /** The questions of those parts. */
  controlQuestions: 200_000,
  /** The entries of all controls' `requires` and `excludes`. */
  controlLinks: 1_000,
  /** Money, and what multiplies a risk. */
  amount: 1e15,
  /** How long a control may last. */
  years: 200,
  answers: 2_000_000,
  agreedValues: 50_000,
  /** The random index is tabulated no further. */
  comparedEntries: 15,
  seeds: 100,
  seedMagnitude: 1e100,
  idLength: 100,
  nameLength: 200,
  textLength: 5_000,
  /** Keeps squares and sums of scale values far from overflow. */
  scaleMagnitude: 1e15,
} as const;
