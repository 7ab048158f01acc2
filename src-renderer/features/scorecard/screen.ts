import { Star } from '@lucide/vue'
import type { Screen } from '@renderer/shell/router'

export default {
  label: 'scorecard.title',
  icon: Star,
  order: 22,
  component: () => import('./ScorecardScreen.vue'),
} satisfies Screen
