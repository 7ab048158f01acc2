import fc from 'fast-check'
import { expect, test } from 'vitest'
import { updateMatrix } from '@main/domain/fit/matrix'
import { formulate } from '@main/domain/plan/hungarian/formulation'
import { anyInputs } from '../support/staffing'

const withFirst = (list, change) => list.with(0, { ...list[0], ...change })

const EDITS = [
  ({ candidates }) => ({ candidates: withFirst(candidates, { levels: { 1: 4, 2: 4, 3: 4 } }) }),
  ({ candidates }) => ({ candidates: withFirst(candidates, { wishes: [[1]] }) }),
  ({ candidates }) => ({ candidates: withFirst(candidates, { wishes: [], currentPosition: 1 }) }),
  ({ candidates }) => ({ candidates: [...candidates, { ...candidates[0], id: candidates.length + 1, name: 'New' }] }),
  ({ positions }) => ({ positions: withFirst(positions, { minimumFit: 3000 - positions[0].minimumFit / 2 }) }),
  ({ settings }) => ({ settings: { ...settings, wishPoints: 700, moveThreshold: 300 } }),
  () => ({ lastApproval: { appointments: [[1, 1]] } }),
  () => ({ overrides: [] }),
]

test('the scores that are carried from edit to edit equal those worked out afresh', () =>
  fc.assert(
    fc.property(anyInputs, fc.array(fc.constantFrom(...EDITS), { minLength: 4, maxLength: 6 }), (inputs, edits) => {
      let carried = formulate(updateMatrix(inputs).matrix)
      for (const edit of edits) {
        const { matrix } = updateMatrix({ ...carried.matrix.inputs, ...edit(carried.matrix.inputs) }, carried.matrix)
        carried = formulate(matrix, carried)
        expect(carried.problem).toEqual(formulate(matrix).problem)
      }
    }),
    { numRuns: 500 },
  ))
