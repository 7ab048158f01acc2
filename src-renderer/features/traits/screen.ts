import { Tags } from '@lucide/vue'
import type { Screen } from '@renderer/shell/router'

export default {
  label: 'traits.title',
  icon: Tags,
  order: 110,
  component: () => import('./TraitsScreen.vue'),
  count: ({ counts }) => counts.traits,
} satisfies Screen
