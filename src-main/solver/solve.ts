import { fillSeat } from './fill-seat'
import { rowPlacer } from './place-row'
import { FORBIDDEN, UNPLACED, type Problem, type Solution, type SolveOptions } from './problem'
import { emptySeating, hasRoom, move } from './seating'

/** The Hungarian method with potentials: one shortest-path search for each unsettled row and each overpriced free seat. */
export function solve(problem: Problem, { start, onProgress }: SolveOptions = {}): Solution {
  const { rows, columns, scores, bonus } = problem
  const seating = emptySeating(problem, start?.prices)
  const { prices } = seating

  const waiting: { row: number; best: number }[] = []
  for (let row = 0; row < rows; row++) {
    let best = 0
    for (let column = 0, cell = row * columns; column < columns; column++, cell++) {
      const profit = scores[cell]! - prices[column]!
      if (profit > best && scores[cell] !== FORBIDDEN) best = profit
    }
    const held = start?.columnOf[row] ?? UNPLACED
    const score = held === UNPLACED ? FORBIDDEN : scores[row * columns + held]!
    if (score !== FORBIDDEN && score - prices[held]! === best && hasRoom(seating, held)) move(seating, row, held)
    else if (best > 0) waiting.push({ row, best })
  }

  // Strong rows go first, so that weak ones find prices already too high and need no search.
  const place = rowPlacer(seating)
  waiting
    .sort((a, b) => b.best - a.best)
    .forEach(({ row }, index) => {
      if (index % 64 === 0) onProgress?.(index / waiting.length)
      place(row)
    })

  for (let column = 0; column < columns; column++) {
    while (hasRoom(seating, column) && prices[column]! > -bonus[column]!) fillSeat(seating, column)
  }
  return { columnOf: seating.columnOf, prices }
}
