import { test } from 'vitest'
import { expect, openApp } from '../support/browser'

/** 52 people with no traits, of whom the first 51 are ruled out for the one position. */
async function openPlan() {
  const { page, run } = await openApp()
  await run('workspace.create')
  await run('positions.add', { name: 'Clerk' })
  await run('candidates.addMany', { names: [...Array.from({ length: 51 }, (_, at) => `Person ${at + 1}`), 'Zoe'] })
  for (let candidateId = 1; candidateId <= 51; candidateId++)
    await run('overrides.set', { kind: 'rule-out', candidateId, positionId: 1 })
  await page.reload()
  return page
}

test('the plan’s search finds people who are not placed, and the overrides are paged and searched', async () => {
  const page = await openPlan()
  const unplaced = page.getByRole('region', { name: 'Not placed' })
  await expect(unplaced.getByRole('heading')).toHaveText('Not placed · 52')
  await page.getByRole('searchbox').fill('zoe')
  await expect(unplaced.getByRole('button')).toHaveText(['Zoe', 'Show all'])

  await page.getByRole('radio', { name: /^Decisions/ }).check()
  const overrides = page.getByRole('listitem').filter({ hasText: 'Lift' })
  await expect(overrides).toHaveCount(50)
  await page.getByRole('searchbox').fill('37')
  await expect(overrides).toHaveText([/Person 37/])
  await page.getByRole('searchbox').clear()
  await page.getByRole('button', { name: 'Next page' }).click()
  await expect(overrides).toHaveText([/Person 51/])
  await overrides.getByRole('button', { name: 'Lift' }).click()
  await expect(overrides).toHaveCount(50)
})
