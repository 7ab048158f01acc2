import { Scale } from '@lucide/vue'
import type { Screen } from '@renderer/shell/router'

export default {
  label: 'rule.screen',
  icon: Scale,
  order: 35,
  component: () => import('./RulesScreen.vue'),
  count: ({ counts }) => counts.rules,
  listed: ({ counts }) => counts.rules > 0,
} satisfies Screen
