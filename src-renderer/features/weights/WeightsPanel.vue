<script setup lang="ts">
import { ChevronDown, TriangleAlert } from '@lucide/vue'
import { useApp } from '@renderer/api/app'
import { useQuery } from '@renderer/api/query'
import { t } from '@renderer/api/words'
import AppButton from '@renderer/ui/AppButton.vue'
import AppMenu from '@renderer/ui/AppMenu.vue'
import { computed, useTemplateRef } from 'vue'
import CircleNotice from './CircleNotice.vue'
import QuestionsView from './QuestionsView.vue'
import RankView from './RankView.vue'
import RatiosView from './RatiosView.vue'
import TableView from './TableView.vue'
import TypedView from './TypedView.vue'
import { METHOD_OF, VIEWS, type View, type Weighing } from './weighing'

/** Opening another method's view changes nothing. The position switches to it with the first answer given there. */
const { weighing } = defineProps<{ weighing: Weighing }>()
const view = defineModel<View>('view', { required: true })
const app = useApp()
const circles = useQuery('weights.circles', () => (METHOD_OF[view.value] === 'points' ? { id: weighing.id } : null))
const notice = useTemplateRef('notice')
const COMPONENTS = { questions: QuestionsView, table: TableView, rank: RankView, ratios: RatiosView, typed: TypedView }

/** Most managers need no other way. */
const USUAL: readonly View[] = ['questions', 'rank']
const offered = computed(() => [...new Set([...USUAL, view.value])])
const others = computed(() =>
  VIEWS.filter((one) => !USUAL.includes(one)).map((one) => ({
    label: t(`weights.view.${one}`),
    run: () => (view.value = one),
  })),
)
</script>

<template>
  <div class="weights stack">
    <div class="row wrap" role="group" :aria-label="t('weights.method')">
      <AppButton v-for="one in offered" :key="one" :aria-pressed="one === view" @click="view = one">
        {{ t(`weights.view.${one}`) }}
      </AppButton>
      <AppMenu :items="others">
        <AppButton kind="quiet">{{ t('weights.otherWays') }}<ChevronDown :size="16" aria-hidden="true" /></AppButton>
      </AppMenu>
      <!-- The notice itself is below the table, often out of sight. -->
      <AppButton
        v-if="circles?.length"
        class="alert"
        :icon="TriangleAlert"
        :label="t('weights.circle.show')"
        @click="notice?.review()"
      />
    </div>
    <p v-if="weighing.weighed && METHOD_OF[view] !== weighing.method" class="callout">
      {{ t('weights.otherMethod', { method: weighing.method }) }}
      <button class="link" @click="app.run('weights.setMethod', { id: weighing.id, method: METHOD_OF[view] })">
        {{ t('weights.useThis') }}
      </button>
    </p>
    <component :is="COMPONENTS[view]" :weighing />
    <CircleNotice v-if="circles" ref="notice" :weighing :circles />
  </div>
</template>

<style scoped>
.weights {
  gap: 14px;
}
.weights .alert {
  border-color: var(--warn);
  background: var(--warn-strong);
  color: var(--warn);
}
</style>
