import { Users } from '@lucide/vue'
import type { Screen } from '@renderer/shell/router'

export default {
  label: 'candidates.title',
  icon: Users,
  order: 20,
  component: () => import('./CandidatesScreen.vue'),
  count: ({ counts }) => counts.candidates,
} satisfies Screen
