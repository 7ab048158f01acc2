import { Briefcase } from '@lucide/vue'
import type { Screen } from '@renderer/shell/router'

export default {
  label: 'positions.title',
  icon: Briefcase,
  order: 10,
  component: () => import('./PositionsScreen.vue'),
  count: ({ counts }) => counts.positions,
} satisfies Screen
