/** What the panel as a whole says of one leaf on one parameter. */
export interface PanelRating {
  /** The weighted mean of the answers, on the parameter's scale. Absent where it is open. */
  score?: number;
  /** The least and the greatest of the experts' own scores. Absent unless they differ. */
  range?: [number, number];
  /** Nobody knows it, so it takes its worst term. */
  open?: true;
  /**
   * The id of the term that places the leaf on a matrix: the worst whose belief, with that of all
   * worse terms, reaches one half. Experts who differ can give a leaf another level than its
   * cell's.
   */
  term: string;
  /** The completed belief in each term, by id. It sums to 1, and terms with none are left out. */
  beliefs: Record<string, number>;
}

export interface Priority {
  /** The id of the highest level whose belief, with that of all above it, reaches one half. */
  level: string;
  /** The belief in every level, by id. */
  beliefs: Record<string, number>;
}
