import { at } from "../vector";
import type { Matrix } from "./matrix";

/** Solves `matrix · x = side` for each right-hand side, by Gauss–Jordan elimination with partial pivoting. */
export function solve(matrix: Matrix, sides: Matrix): number[][] {
  const size = matrix.length;
  const rows = matrix.map((row, position) => Float64Array.from([...row, ...sides.map((side) => at(side, position))]));
  for (let column = 0; column < size; column++) {
    let best = column;
    for (let row = column + 1; row < size; row++) {
      if (Math.abs(at(at(rows, row), column)) > Math.abs(at(at(rows, best), column))) best = row;
    }
    const pivot = at(rows, best);
    rows[best] = at(rows, column);
    rows[column] = pivot;
    for (const row of rows) {
      if (row === pivot) continue;
      const factor = at(row, column) / at(pivot, column);
      for (let entry = column; entry < row.length; entry++)
        row[entry] = (row[entry] ?? 0) - factor * (pivot[entry] ?? 0);
    }
  }
  return sides.map((_, side) => rows.map((row, position) => at(row, size + side) / at(row, position)));
}
