<script setup lang="ts">
import { Pencil } from '@lucide/vue'
import { useApp } from '@renderer/api/app'
import { useQuery } from '@renderer/api/query'
import { t, words } from '@renderer/api/words'
import type { Pair } from '@renderer/features/plan/store'
import AppButton from '@renderer/ui/AppButton.vue'
import SidePanel from '@renderer/ui/SidePanel.vue'
import { computed, watch } from 'vue'
import { useRouter } from 'vue-router'
import AskAbout from './AskAbout.vue'
import { showFit } from './fits'

const { positionId } = defineProps<{ positionId: number }>()
const emit = defineEmits<{ close: []; ask: [pair: Pair] }>()
const [app, router] = [useApp(), useRouter()]
const vacancy = useQuery('explain.vacancy', () => ({ positionId }))
const groups = computed(() => Map.groupBy(vacancy.value?.remedies ?? [], ({ kind }) => kind))
watch(vacancy, (now) => now === null && emit('close'))
</script>

<template>
  <SidePanel
    v-if="vacancy"
    :title="vacancy.position"
    :subtitle="t('plan.vacant', { count: vacancy.seats })"
    @close="emit('close')"
  >
    <template #actions>
      <AppButton
        kind="quiet"
        :icon="Pencil"
        :label="t('remedy.edit')"
        @click="router.push(`/positions/${positionId}`)"
      />
    </template>
    <section class="stack">
      <h3>{{ t('remedy.why') }}</h3>
      <p class="callout warn">{{ words.say(vacancy.why) }}</p>
    </section>
    <section v-for="[kind, remedies] in groups" :key="kind" class="stack">
      <h3>{{ t(`remedy.title.${kind}`) }}</h3>
      <div v-for="({ what, candidateId, candidate, fit }, at) in remedies" :key="at" class="card row wrap">
        <p class="grow">
          <strong>{{ words.say(what) }}</strong>
          <span class="result muted small">{{ t(`remedy.result.${kind}`, { candidate, fit: showFit(fit) }) }}</span>
        </p>
        <AppButton v-if="kind === 'rule'" @click="app.run('explain.applyRemedy', { positionId, what })">{{
          t('remedy.apply')
        }}</AppButton>
        <AppButton v-else @click="emit('ask', { candidateId, positionId })">{{ t('list.show') }}</AppButton>
      </div>
    </section>
    <div v-if="vacancy.why.code === 'vacancy.noQualities'">
      <AppButton kind="primary" @click="router.push(`/positions/${positionId}`)">{{
        t('weights.addQualities')
      }}</AppButton>
    </div>
    <p v-else-if="vacancy.pending" class="muted">{{ t('rule.pending') }}</p>
    <p v-else :class="{ 'muted small': groups.size > 0 }">
      {{ t(groups.size > 0 ? 'remedy.checked' : 'remedy.none') }}
    </p>
    <AskAbout @pick="emit('ask', { candidateId: $event, positionId })" />
  </SidePanel>
</template>

<style scoped>
.card .grow {
  flex-basis: 200px;
}
.card {
  padding: 10px 12px;
}
.result {
  display: block;
}
</style>
