import { test } from 'vitest'
import { translator } from '@locales'
import { expectAccessible } from '../support/accessibility'
import { expect, openApp } from '../support/browser'

const { t } = translator('ru')
const LONG = 'Константинопольская-Преображенская Апполинария Пантелеймоновна Вторая'
/** The smallest window, and the same at 150% zoom. */
const SIZES = [
  { width: 683, height: 467 },
  { width: 1024, height: 700 },
]

/** Text or controls that stick out of their box. Grids and wide tables may scroll, and `.clip` ends in an ellipsis. */
const sticksOut = () =>
  [...document.querySelectorAll('body, body *')]
    .filter((element) => element.clientWidth > 1 && element.scrollWidth > element.clientWidth + 1)
    .filter((element) => !element.matches('input, select, textarea, .clip, .sheet, .head'))
    .map((element) => `${element.tagName}.${element.className}: ${element.textContent.slice(0, 60)}`)

test('every screen is accessible and fits a small window, in Russian and with long names', async () => {
  const { page, run } = await openApp({ locale: 'ru-RU' })
  const press = (name) => page.getByRole('button', { name }).first().click()
  const choose = (name) => page.getByRole('radio', { name }).check()
  const visit = (path) => page.evaluate((hash) => (location.hash = hash), path)
  async function inspect(text) {
    await expect(page.getByText(text).filter({ visible: true }).first()).toBeVisible()
    for (const size of SIZES) {
      await page.setViewportSize(size)
      await expect.poll(() => page.evaluate(sticksOut), `${text} at ${size.width}`).toEqual([])
    }
    await expectAccessible(page)
  }
  async function inspectDialog(opener, text) {
    await press(opener)
    await inspect(text)
    await page.keyboard.press('Escape')
    await expect(page.getByRole('dialog')).toBeHidden()
  }

  await run('app.prefer', { language: 'ru' })
  await run('workspace.create')
  await page.reload()
  await inspect(t('guide.title'))

  await run('workspace.openExample', { example: 'company' })
  await run('approvals.add', { name: LONG })
  await run('settings.update', { name: LONG })
  await run('candidates.update', { id: 1, name: LONG })
  await run('positions.update', { id: 1, name: LONG.replaceAll(' ', '') })
  await run('traits.update', { id: 1, name: LONG })
  await run('candidates.add', { name: 'Без черт' })
  await run('overrides.set', { kind: 'pin', candidateId: 1, positionId: 1, reason: LONG })
  await page.reload()

  await inspect(t('plan.againstRule'))
  await inspectDialog(t('rules.title'), t('rules.fewMoves'))
  await inspectDialog(t('pdf.export'), t('pdf.anonymous'))
  await inspectDialog(t('approve.open'), t('approve.text'))
  await inspectDialog(t('hints.group.noTraits', { count: 1 }), t('hints.text'))
  await inspectDialog(t('search.title'), t('search.screen'))
  await page.getByRole('combobox', { name: t('list.show') }).selectOption('vacant')
  await page.getByText(t('plan.whatFills')).click()
  await inspect(t('remedy.checked'))
  await visit('/plan?candidate=2&position=2')
  await inspect(t('pair.whyNot'))
  await press(t('action.close'))
  await choose(t('plan.view.overrides', { count: 1 }))
  await inspect(t('override.lift'))
  await choose(t('plan.view.checks'))
  await press(t('checks.steady.run'))
  await inspect('100 %')

  await visit('/history')
  await inspect(t('history.changes'))
  await visit('/matrix')
  await inspect(t('matrix.legend'))
  await visit('/traits/1')
  await inspect(t('action.delete'))
  await visit('/positions/1')
  await inspect(LONG.replaceAll(' ', ''))
  await visit('/candidates/1')
  await page.getByRole('checkbox', { name: t('bulk.tickAll') }).check()
  await inspect(t('candidates.bestPositions'))
  await press(t('action.close'))
  await choose(t('candidates.view.grid'))
  await inspect(t('grid.help'))

  const raterIds = [await run('raters.add', { name: LONG }), await run('raters.add', { name: 'Пётр' })]
  const rating = (raterId, at) => ({ candidateId: 1, raterId, traitId: 1, level: 5 * at, comment: LONG })
  await run('raters.rate', { ratings: raterIds.map(rating) })
  await visit('/scorecard/1')
  await inspect(t('scorecard.next'))
  await visit('/raters')
  await inspect(t('meeting.title'))
})
