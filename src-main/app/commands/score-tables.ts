import { query } from '../command'
import { nothing } from '../schemas'

export const scoreTableCommands = {
  'scoreTables.list': query(nothing, ({ records }) => records.all('scoreTable').map(({ id, name }) => ({ id, name }))),
}
