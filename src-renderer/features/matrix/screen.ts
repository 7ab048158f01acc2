import { Grid3x3 } from '@lucide/vue'
import type { Screen } from '@renderer/shell/router'

export default {
  label: 'matrix.title',
  icon: Grid3x3,
  order: 30,
  component: () => import('./MatrixScreen.vue'),
} satisfies Screen
