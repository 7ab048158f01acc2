import { importer } from '../import/support'

/** One seat of Sales. `ratings` are levels of Talk, by person and then by rater. */
export async function panelApp(ratings = {}, options) {
  const app = await importer(options)
  const { run, idOf, all } = app
  const sales = await app.addPosition('Sales', ['Talk'])
  const has = (kind, name) => all(kind).some((one) => one.name === name)
  async function rate(person, rater, level, { trait = 'Talk', comment } = {}) {
    if (!has('candidate', person)) await app.addCandidate(person)
    if (!has('rater', rater)) await run('raters.add', { name: rater })
    const ids = { candidateId: idOf('candidate', person), raterId: idOf('rater', rater), traitId: idOf('trait', trait) }
    await run('raters.rate', { ratings: [{ ...ids, level, comment }] })
  }
  for (const [person, byRater] of Object.entries(ratings))
    for (const [rater, level] of Object.entries(byRater)) await rate(person, rater, level)
  return {
    ...app,
    sales,
    rate,
    agree: (person, level, trait = 'Talk') =>
      run('candidates.setLevels', {
        cells: [{ candidateId: idOf('candidate', person), traitId: idOf('trait', trait), level }],
      }),
    ...readers(app),
  }
}

export function readers({ session }) {
  const nameOf = (kind, id) => session.workspace.records.get(kind, Number(id)).name
  return {
    /** The levels that count, by person and trait. */
    levels() {
      const { inputs, profiles } = session.workspace.plan.matrix
      const named = (levels) => Object.entries(levels).map(([id, level]) => [nameOf('trait', id), level])
      return Object.fromEntries(
        inputs.candidates.map(({ name }, row) => [name, Object.fromEntries(named(profiles[row].levels))]),
      )
    },
    /** Every rating, or every comment, as `Ann Talk Pat 4`. */
    said: (what = 'ratings') =>
      session.workspace.records
        .all('candidate')
        .flatMap((person) =>
          Object.entries(person[what]).flatMap(([raterId, own]) =>
            Object.entries(own).map(
              ([traitId, value]) => `${person.name} ${nameOf('trait', traitId)} ${nameOf('rater', raterId)} ${value}`,
            ),
          ),
        )
        .sort(),
  }
}
