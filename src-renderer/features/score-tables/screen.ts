import { Table2 } from '@lucide/vue'
import type { Screen } from '@renderer/shell/router'

export default {
  label: 'scores.title',
  icon: Table2,
  order: 130,
  component: () => import('./ScoreTablesScreen.vue'),
} satisfies Screen
