import { translator } from '@locales'
import { startApp } from '../support/app'

export const { say } = translator('en')

/** A fictional shop. Without rules the plan is Ann and Bob in Sales and Cy at the till, for 120 in salaries. */
export async function shop(options) {
  const app = await startApp(options)
  const sales = await app.addPosition('Sales', ['Selling'], { seats: 2, department: 'Floor' })
  const till = await app.addPosition('Till', ['Sums'], { department: 'Office' })
  const salary = await app.run('fields.add', { name: 'Salary', type: 'number' })
  const town = await app.run('fields.add', { name: 'Town' })
  const people = {}
  for (const [name, levels, pay, home] of [
    ['Ann', { Selling: 5, Sums: 1 }, 50, 'York'],
    ['Bob', { Selling: 4, Sums: 2 }, 40, 'York'],
    ['Cy', { Selling: 1, Sums: 5 }, 30, 'Hull'],
    ['Di', { Selling: 2, Sums: 1, 'First aid': 4 }, 20, 'Hull'],
  ]) {
    const id = (people[name.toLowerCase()] = await app.addCandidate(name, levels))
    await app.run('fields.setValue', { ids: [id], fieldId: salary, value: pay })
    await app.run('fields.setValue', { ids: [id], fieldId: town, value: home })
  }
  const sentences = async () => (await app.run('rules.list')).map(({ sentence }) => say(sentence))
  return { ...app, ...people, sales, till, salary, town, firstAid: app.idOf('trait', 'First aid'), sentences }
}
