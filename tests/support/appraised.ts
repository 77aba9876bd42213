/** Gives the ship's study file a made-up priority table, and so a risk matrix. */
export function withPriorityTable({ model }) {
  const [frequency, severity] = model.parameters;
  const levels = ["Low", "Medium", "High"].map((name) => ({ id: name.toLowerCase(), name }));
  const highestSum = frequency.terms.length + severity.terms.length - 1;
  const rows = frequency.terms.flatMap((often, row) =>
    severity.terms.map((bad, column) => ({
      if: { [frequency.id]: [often.id], [severity.id]: [bad.id] },
      then: levels[Math.floor((levels.length * (row + column)) / highestSum)].id,
    })),
  );
  model.priority = { levels, rows };
}
