import { MessagesSquare } from '@lucide/vue'
import type { Screen } from '@renderer/shell/router'

export default {
  label: 'raters.title',
  icon: MessagesSquare,
  order: 24,
  component: () => import('./PanelScreen.vue'),
  count: ({ counts }) => counts.raters,
  listed: ({ counts }) => counts.raters > 0,
} satisfies Screen
