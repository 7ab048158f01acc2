import { ClipboardCheck } from '@lucide/vue'
import type { Screen } from '@renderer/shell/router'

export default {
  label: 'scorecard.title',
  icon: ClipboardCheck,
  order: 22,
  component: () => import('./ScorecardScreen.vue'),
} satisfies Screen
