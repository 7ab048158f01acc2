import fc from 'fast-check'
import { expect, test } from 'vitest'
import { dispatch } from '@main/app/core/dispatch'
import { readMatrix } from '@main/storage/records/fits'
import { startApp } from '../support/app'
import { planOf } from '../support/staffing'

const id = fc.integer({ min: 1, max: 5 })
const ids = id.map((one) => [one])
const name = fc.constantFrom('A', 'B', 'C', 'D', 'E')
const level = fc.integer({ min: 0, max: 5 })
const command = (name, input = {}) => fc.record({ name: fc.constant(name), input: fc.record(input) })

const anyCommand = fc.oneof(
  command('candidates.add', { name }),
  command('candidates.delete', { ids }),
  command('candidates.setAvailable', { ids, available: fc.boolean() }),
  command('candidates.setLevels', {
    cells: fc.array(fc.record({ candidateId: id, traitId: id, level: fc.option(level) })),
  }),
  command('candidates.addTraits', {
    ids,
    kind: fc.constantFrom('positive', 'negative'),
    traits: fc.array(fc.record({ name, level })),
  }),
  command('positions.duplicate', { id }),
  command('positions.delete', { ids }),
  command('positions.update', { id, seats: fc.nat(3), minimumFit: fc.nat(6000), mustFill: fc.boolean() }),
  command('positions.addQualities', { id, names: fc.array(name) }),
  command('positions.updateQuality', { id, traitId: id, requiredLevel: level, mustHave: fc.boolean() }),
  command('positions.removeTrait', { id, traitId: id }),
  command('traits.delete', { ids }),
  command('traits.merge', { id, into: id }),
  command('overrides.set', { kind: fc.constantFrom('pin', 'rule-out'), candidateId: id, positionId: id }),
  command('overrides.lift', { id }),
  command('settings.update', { countNegatives: fc.boolean(), fillFirst: fc.boolean() }),
  { weight: 3, arbitrary: command('history.undo') },
  command('history.redo'),
)

test('after any edits, refusals and undos the stored matrix and total equal a fresh computation', () =>
  fc.assert(
    fc.asyncProperty(fc.array(anyCommand, { minLength: 15, maxLength: 30 }), async (requests) => {
      const { session, run } = await startApp({ example: 'classic' })
      const start = session.workspace.plan
      for (const request of requests) {
        const reply = await dispatch(session, request)
        expect(reply.error?.code).not.toBe('error.unexpected')
        const { db, records, plan } = session.workspace
        const fresh = planOf(records.inputs)
        expect(readMatrix(db, records.inputs).cells).toEqual(fresh.matrix.cells)
        expect(plan.total).toBe(fresh.total)
        expect(
          new Map(
            db.prepare("SELECT record_id, data ->> 'positionId' FROM record WHERE kind = 'appointment'").raw().all(),
          ),
        ).toEqual(plan.appointments)
      }
      while (session.workspace.nextLabel('undo')) await run('history.undo')
      expect(session.workspace.records.inputs).toEqual(start.matrix.inputs)
      expect(session.workspace.plan.appointments).toEqual(start.appointments)
    }),
    { numRuns: 15 },
  ))
