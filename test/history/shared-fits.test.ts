import fc from 'fast-check'
import { expect, test } from 'vitest'
import { readApproved } from '@main/storage/records/approvals'
import { startApp } from '../support/app'

const pick = fc.nat()
const change = fc.record({ kind: fc.constantFrom('rate', 'hire', 'leave', 'open', 'close', 'erase'), pick })

test('approved plans that share a matrix each read back their own fits, before and after erasures', async () => {
  let shared = 0
  await fc.assert(
    fc.asyncProperty(fc.array(change, { minLength: 5, maxLength: 8 }), async (changes) => {
      const { run, session, addPosition, addCandidate } = await startApp()
      const all = (kind) => session.workspace.records.all(kind)
      for (let at = 0; at < 10; at++) await addPosition(`Job ${at}`, ['Tact', `Craft ${at % 3}`])
      await run('candidates.addMany', { names: Array.from({ length: 20 }, (_, at) => `Person ${at + 10}`) })
      const cells = all('candidate').flatMap(({ id }) =>
        [1, 2, 3].map((traitId) => ({ candidateId: id, traitId, level: ((id * traitId) % 9) / 2 + 0.5 })),
      )
      await run('candidates.setLevels', { cells })

      const approved = new Map()
      for (const [step, { kind, pick }] of changes.entries()) {
        const [{ id }, position] = ['candidate', 'position'].map((of) => all(of)[pick % all(of).length])
        if (kind === 'rate') await run('candidates.setLevels', { cells: [{ candidateId: id, traitId: 1, level: 4.9 }] })
        if (kind === 'hire') await addCandidate(`New ${step}`, { Tact: 3 })
        if (kind === 'leave') await run('candidates.delete', { ids: [id] })
        if (kind === 'open') await addPosition(`Post ${step}`, ['Tact'])
        if (kind === 'close') await run('positions.delete', { ids: [position.id] })
        if (kind === 'erase') {
          await run('privacy.erase', { candidateId: id })
          for (const { rows, held } of approved.values())
            rows.get(id)?.forEach((_, column, row) => column !== held.get(id) && (row[column] = 0))
        }
        const { matrix, columnOf } = session.workspace.plan
        const width = matrix.demands.length
        const people = [...matrix.rowById]
        approved.set(await run('approvals.add', { name: `Round ${step}` }), {
          rows: new Map(people.map(([id, row]) => [id, [...matrix.cells.subarray(row * width, (row + 1) * width)]])),
          held: new Map(people.map(([id, row]) => [id, columnOf[row]])),
        })
      }
      const { db } = session.workspace
      for (const [id, { rows }] of approved)
        expect([...readApproved(db, id).matrix.cells]).toEqual([...rows.values()].flat())
      shared += approved.size - db.prepare('SELECT count(*) FROM approved_matrix').pluck().get()
    }),
    { numRuns: 6 },
  )
  expect(shared).toBeGreaterThan(15)
})
