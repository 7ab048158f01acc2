import { History } from '@lucide/vue'
import type { Screen } from '@renderer/shell/router'

export default {
  label: 'history.title',
  icon: History,
  order: 50,
  component: () => import('./HistoryScreen.vue'),
  count: ({ counts }) => counts.approvals,
} satisfies Screen
