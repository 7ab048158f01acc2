import { startApp } from '../support/app'

export const file = (content, name = 'file.csv') => ({ name, bytes: Buffer.from(content) })

/** The app, with the import screen's steps and the workspace's content in plain terms. A list is several files. */
export async function importer(options) {
  const app = await startApp(options)
  async function stage(contents) {
    const keep = []
    for (const content of contents)
      keep.push(
        await app.run('import.add', { ...file(content, `file${keep.length ? keep.length + 1 : ''}.csv`), keep }),
      )
    return keep
  }
  const staged = async (content, { merges, encoding, tables, ...choices } = {}) => ({
    files: (await stage([content].flat())).map((id) => ({ id, encoding, tables: tables ?? { 0: choices } })),
    merges,
  })
  const all = (kind) => app.session.workspace.records.all(kind)
  const trait = (id) => app.session.workspace.records.get('trait', Number(id))
  const signed = (id) => (trait(id).kind === 'negative' ? '-' : '') + trait(id).name
  return {
    ...app,
    all,
    preview: async (content, choices) => app.run('import.preview', await staged(content, choices)),
    load: async (content, choices) => app.run('import.apply', await staged(content, choices)),
    refused: async (content, choices) => app.refusal('import.apply', await staged(content, choices)),
    /** Levels by trait, a negative one with a minus, by person. */
    people: () =>
      Object.fromEntries(
        all('candidate').map(({ name, externalId, levels }) => [
          externalId ? `${name} #${externalId}` : name,
          Object.fromEntries(Object.entries(levels).map(([id, level]) => [signed(id), level])),
        ]),
      ),
    /** Seats, and each quality's required level, by position. */
    positions: () =>
      Object.fromEntries(
        all('position').map(({ name, seats, qualities }) => [
          name,
          [seats, Object.fromEntries(qualities.map(({ traitId, requiredLevel }) => [signed(traitId), requiredLevel]))],
        ]),
      ),
    /** A row of fits per person, null where not eligible. */
    fits() {
      const { cells, inputs } = app.session.workspace.plan.matrix
      const width = inputs.positions.length
      return inputs.candidates.map((_, row) =>
        [...cells.subarray(row * width, (row + 1) * width)].map((cell) => (cell > 10_000 ? null : cell)),
      )
    },
  }
}
