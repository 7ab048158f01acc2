import { seededRandom } from '@main/domain/random'
import { places, type Judgement } from '@main/domain/weights/chains'
import { separateCircles } from '@main/domain/weights/circles'
import { pointsWeights } from '@main/domain/weights/points'
import { questionsFor } from '@main/domain/weights/questions'
import { onScale, ratioWeights, worstJudgements } from '@main/domain/weights/ratios'
import { ms, printTable, timed } from '../measure'

const RUNS = 5

/** Random answers contradict each other as much as answers can, which is the slow case. Neighbours are always compared. */
function answers(count: number, share: number, value: (chance: number) => number): Judgement[] {
  const random = seededRandom(count)
  return places(count).flatMap((second) =>
    places(second)
      .filter((first) => first === second - 1 || random() < share)
      .map((first) => ({ first, second, value: value(random()) })),
  )
}

export async function run(): Promise<void> {
  const rows: string[][] = []
  for (const count of [15, 200]) {
    for (const share of [0.05, 0.5, 1]) {
      const points = answers(count, share, (chance) => Math.floor(3 * chance))
      const ratios = answers(count, share, (chance) => onScale(9 ** (2 * chance - 1)))
      const found = ratioWeights(count, ratios)
      const row = [String(count), String(points.length)]
      for (const work of [
        () => pointsWeights(count, points),
        () => questionsFor(count, points),
        () => separateCircles(count, points),
        () => ratioWeights(count, ratios),
        () => worstJudgements(found, ratios),
      ])
        row.push(ms(await timed(RUNS, work)))
      rows.push(row)
    }
  }
  printTable(['Qualities', 'Answers', 'Points', 'Next question', 'Circles', 'Ratios', 'Three worst ratios'], rows)
}
