/** The help's paragraphs, by screen. Each is `help.SCREEN.TOPIC`, with its body under `.text`. */
const TOPICS = {
  welcome: ['what', 'start', 'saving'],
  positions: ['list', 'add', 'badges'],
  position: ['qualities', 'levels', 'seats', 'negatives'],
  weights: ['what', 'how', 'soften'],
  candidates: ['add', 'list', 'grid', 'away'],
  scorecard: ['rate', 'skip', 'words', 'panel'],
  raters: ['add', 'mean', 'meeting', 'even'],
  plan: ['what', 'why', 'board', 'pin', 'sign'],
  matrix: ['what', 'use'],
  rules: ['what', 'kept', 'cost'],
  history: ['what', 'compare'],
  traits: ['what', 'merge', 'penalty'],
  import: ['what', 'check', 'undo'],
  'score-tables': ['what', 'edit', 'apart'],
} as const

type Page = keyof typeof TOPICS
export type Topic = { [P in Page]: `help.${P}.${(typeof TOPICS)[P][number]}` }[Page]

const isPage = (name: string): name is Page => Object.hasOwn(TOPICS, name)

/** The topics for an address. An open position and its weights are pages of their own. */
export function topicsAt(path: string, query: object): Topic[] {
  const [, screen = '', id] = path.split('/')
  const page = screen === 'positions' && id ? ('weigh' in query ? 'weights' : 'position') : screen
  return isPage(page) ? TOPICS[page].map((topic) => `help.${page}.${topic}` as Topic) : []
}
