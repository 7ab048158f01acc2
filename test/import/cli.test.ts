import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { classicFiles, rolecast } from '../support/cli'
import { tempFolder } from '../support/files'
import { workbook } from '../support/workbooks'

function folder() {
  const path = tempFolder()
  return (name, content) => (content !== undefined && writeFileSync(join(path, name), content), join(path, name))
}

test('an ambiguous file is refused with its cell, cause and flag, and each flag applies to the file before it', () => {
  const at = folder()
  const positions = ['--positions', at('p.csv', 'Position,Qualities\nPacker,Lift: 4; Pack')]
  const people = [
    '--candidates',
    at(
      'c.xlsx',
      workbook({
        Old: [
          ['Name', 'Lift'],
          ['Bob', 5],
        ],
        New: [
          ['Who', 'Lift', 'Packing'],
          ['Ann', 6, 'o'],
        ],
      }),
    ),
    '--sheet',
    'new',
  ]
  const refused = rolecast('import', at('w.rolecast'), ...positions, ...people)
  expect(refused.status).toBe(2)
  expect(refused.stderr).toMatch(/c\.xlsx, sheet “New”, row 2, cell C2: What does “o” mean/)
  expect(refused.stderr).toContain('--scale 10')
  expect(existsSync(at('w.rolecast'))).toBe(false)

  const flags = ['--scale', '1-10', '--mark', 'o=1', '--column', 'Who=name', '--merge', 'Packing=Pack']
  // Half of 3/4, and half of 1/5.
  expect(rolecast('matrix', ...positions, ...people, ...flags, '--json').json()).toMatchObject({
    candidates: ['Ann'],
    fit: [[0.475]],
  })
})

test('importing again says who moved, and a dry run says who would and stores nothing', () => {
  const at = folder()
  rolecast(
    'import',
    at('w.rolecast'),
    '--file',
    at('all.csv', 'Position,Qualities\nClerk,Excel\n\nName,Excel\nAnn,4\nBob,3'),
  )
  const update = [
    'import',
    at('w.rolecast'),
    '--candidates',
    at('c.csv', 'Name,Email,Excel,Ruled out for\nAnn,,4,Clerk\nBob,b@example.org,5,'),
  ]
  expect(rolecast(...update, '--dry-run', '--json').json()).toMatchObject({
    candidates: { added: 0, changed: 1, unchanged: 1 },
    pins: { added: 0, removed: 0 },
    ruleOuts: { added: 1, removed: 0 },
    anyChange: true,
    moves: [
      { candidate: 'Ann', from: 'Clerk', to: null },
      { candidate: 'Bob', from: null, to: 'Clerk' },
    ],
  })
  expect(rolecast(...update, '--dry-run').stdout).toMatch(
    /Rule-outs: 1 added, 0 removed\.\s+2 people would move\.\s+Ann\s+Clerk\s+→\s+Not placed.+Nothing was stored/s,
  )
  const { stdout, stderr } = rolecast(...update)
  expect(stdout).toMatch(/2 people moved\.\s+Ann\s+Clerk\s+→\s+Not placed\s+Bob\s+Not placed\s+→\s+Clerk/)
  expect(stderr).toContain('Email')
})

test('an exported workbook serves as both positions and candidates', () => {
  const at = folder()
  expect(rolecast('export', ...classicFiles('ru'), '--xlsx', at('all.xlsx')).status).toBe(0)
  const plan = rolecast(
    'plan',
    '--positions',
    at('all.xlsx'),
    '--candidates',
    at('all.xlsx'),
    '--json',
    '--csv',
    at('plan.csv'),
  )
  expect([plan.json().total, plan.stderr]).toEqual([1.7238, ''])
  expect(readFileSync(at('plan.csv'), 'utf8')).toMatch(/Директор,,Гобсек,[^,]+,0\.4467,/)
})
