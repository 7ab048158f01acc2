import type { Position } from '../model'
import { nameKey } from '../names/names'
import type { RuleTerms } from './shape'

/** Whether a rule has any say in a position. A position with no department is in none. */
export function covers({ scope, positionId, department }: RuleTerms, position: Position): boolean {
  if (scope === 'position') return position.id === positionId
  if (scope === 'department') return nameKey(position.department) === nameKey(department)
  return scope !== 'eachDepartment' || position.department !== ''
}

/** The areas in which a rule holds separately, each as its matrix columns. */
export function areasOf(rule: RuleTerms, positions: readonly Position[]): number[][] {
  const columns = [...positions.keys()].filter((column) => covers(rule, positions[column]!))
  if (rule.scope === 'eachPosition') return columns.map((column) => [column])
  if (rule.scope !== 'eachDepartment') return columns.length === 0 ? [] : [columns]
  return [...Map.groupBy(columns, (column) => nameKey(positions[column]!.department)).values()]
}

/** A department as the positions spell it, if any is in it. */
export const departmentCalled = (positions: readonly Position[], name: string): string | undefined =>
  positions.find(({ department }) => department !== '' && nameKey(department) === nameKey(name))?.department
