import { ClipboardCheck } from '@lucide/vue'
import type { Screen } from '@renderer/shell/router'

export default {
  label: 'plan.screen',
  icon: ClipboardCheck,
  order: 40,
  component: () => import('./PlanScreen.vue'),
} satisfies Screen
