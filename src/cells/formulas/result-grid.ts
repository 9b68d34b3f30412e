/**
 * A grid of results, from flat `numbers` in which NaN marks each cell that `cellAt` must still work out.
 * Making the rows costs more than the physics, as the garbage collector copies all made so far each time that it runs.
 * So they are made last, in a loop that leaves no garbage.
 */
export function gridFrom(
  numbers: Float64Array,
  columns: number,
  cellAt: (row: number, column: number) => unknown,
): unknown[][] {
  let others: unknown[] | undefined;
  for (let at = 0; at < numbers.length; at++) {
    if (Number.isFinite(numbers[at])) continue;
    const cell = cellAt(Math.floor(at / columns), at % columns);
    if (typeof cell === "number") numbers[at] = cell;
    else (others ??= Array<unknown>(numbers.length))[at] = cell;
  }
  return others || columns > 1 ? anyGrid(numbers, others ?? [], columns) : columnOfNumbers(numbers);
}

function anyGrid(numbers: Float64Array, others: readonly unknown[], columns: number): unknown[][] {
  const grid: unknown[][] = [];
  for (let at = 0; at < numbers.length;) {
    const row = Array<unknown>(columns);
    for (let column = 0; column < columns; column++, at++) row[column] = others[at] ?? numbers[at];
    grid.push(row);
  }
  return grid;
}

/**
 * The usual case has a loop of its own, so that its numbers stay unboxed. Rows are copies rather than literals, which
 * V8 would learn to allocate among its long-lived objects, at six times the cost.
 */
function columnOfNumbers(numbers: Float64Array): unknown[][] {
  const pattern: unknown[] = [0.5];
  const grid = Array<unknown[]>(numbers.length);
  for (let row = 0; row < numbers.length; row++) {
    const cells = pattern.slice();
    cells[0] = numbers[row];
    grid[row] = cells;
  }
  return grid;
}
