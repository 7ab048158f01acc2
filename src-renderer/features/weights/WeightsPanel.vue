<script setup lang="ts">
import { useApp } from '@renderer/api/app'
import { t } from '@renderer/api/words'
import AppButton from '@renderer/ui/AppButton.vue'
import CircleNotice from './CircleNotice.vue'
import QuestionsView from './QuestionsView.vue'
import RankView from './RankView.vue'
import RatiosView from './RatiosView.vue'
import TableView from './TableView.vue'
import TypedView from './TypedView.vue'
import { METHOD_OF, VIEWS, type View, type Weighing } from './weighing'

/** Looking at another method changes nothing. The plan follows it from the first answer given there. */
defineProps<{ weighing: Weighing }>()
const view = defineModel<View>('view', { required: true })
const app = useApp()
const COMPONENTS = { questions: QuestionsView, table: TableView, rank: RankView, ratios: RatiosView, typed: TypedView }
</script>

<template>
  <div class="weights stack">
    <div class="row wrap" role="group" :aria-label="t('weights.method')">
      <AppButton v-for="one in VIEWS" :key="one" :aria-pressed="one === view" @click="view = one">
        {{ t(`weights.view.${one}`) }}
      </AppButton>
    </div>
    <p v-if="weighing.weighed && METHOD_OF[view] !== weighing.method" class="callout">
      {{ t('weights.otherMethod', { method: weighing.method }) }}
      <button class="link" @click="app.run('weights.setMethod', { id: weighing.id, method: METHOD_OF[view] })">
        {{ t('weights.useThis') }}
      </button>
    </p>
    <component :is="COMPONENTS[view]" :weighing />
    <CircleNotice v-if="METHOD_OF[view] === 'points'" :weighing />
  </div>
</template>

<style scoped>
.weights {
  gap: 14px;
}
</style>
