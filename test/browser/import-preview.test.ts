import { test } from 'vitest'
import { expect, goTo, openApp } from '../support/browser'

const csv = (text) => ({ name: 'people.csv', mimeType: 'text/csv', buffer: Buffer.from(text) })
const bytes = (text) => ({ name: 'file.csv', bytes: { $bytes: Buffer.from(text).toString('base64') } })

test('an import that changes only pins says so, and says who would move', async () => {
  const { page, run } = await openApp()
  const people = 'Name,Excel,Sales,Pinned to,Ruled out for\nAnn,5,4,,Buyer\nBob,3,2,,\nCy,2,3,,'
  await run('workspace.create', {})
  await run('import.files', {
    positions: bytes('Position,Qualities\nBuyer,Sales\nClerk,Excel'),
    candidates: bytes(people),
  })
  await goTo(page, 'Import')
  const summary = page.getByRole('region', { name: 'What will change' })
  async function choose(button, text) {
    const [chooser] = await Promise.all([
      page.waitForEvent('filechooser'),
      page.getByRole('button', { name: button }).click(),
    ])
    await chooser.setFiles(csv(text))
  }

  await choose('Choose a file', people)
  await expect(summary).toContainText('already holds all of this')

  await choose('Add a file', people.replace(',,Buyer', ',,').replace('Bob,3,2,,', 'Bob,3,2,Clerk,Byer'))
  await expect(summary).toContainText(/Pins\s*1 new.*Rule-outs\s*1 removed/)
  await expect(summary).toContainText(/3 people would move\.\s*Ann:\s*Clerk → Buyer/)
  await expect(summary).not.toContainText('already holds')
})

test('a stray column is asked about once, the account names it, and the answer holds for the next file', async () => {
  const { page, run } = await openApp()
  await run('workspace.create', {})
  await goTo(page, 'Import')
  async function choose(row) {
    const [chooser] = await Promise.all([
      page.waitForEvent('filechooser'),
      page.getByRole('button', { name: 'Choose a file' }).click(),
    ])
    await chooser.setFiles(csv(`Name,Title,Share photo,Hire date,Excel,Sales\n${row}`))
  }
  const card = page.getByRole('region', { name: /people\.csv/ })

  await choose('Ann,Clerk,yes,2019-04-01,4,2')
  await card.getByRole('button', { name: 'Leave it out' }).click()
  await expect(card).toContainText(/2 traits: Excel, Sales\.\s*Left out: .*Share photo \(as you chose\)/)
  await page.locator('#apply-import').click()

  await choose('Bob,Clerk,no,2021-06-14,1,5')
  await expect(card).toContainText(/1 person.*Share photo \(as you chose\).*answers that you gave/)
  await card.getByRole('button', { name: 'Reset my choices' }).click()
  await expect(card).toContainText('Is “Share photo” a trait')
})
