import { FileInput } from '@lucide/vue'
import type { Screen } from '@renderer/shell/router'

export default {
  label: 'import.screen',
  icon: FileInput,
  order: 105,
  component: () => import('./ImportScreen.vue'),
} satisfies Screen
