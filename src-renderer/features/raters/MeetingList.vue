<script setup lang="ts">
import { t } from '@renderer/api/words'
import AppButton from '@renderer/ui/AppButton.vue'
import { computed, ref } from 'vue'
import { useMeeting, type Topic } from './meeting'
import MeetingTopic from './MeetingTopic.vue'

const [STEP, MOST] = [25, 1000]
const limit = ref(STEP)
const { meeting, paused, goOn } = useMeeting(() => ({ limit: limit.value }))
const showsHarmless = ref(false)

const deciding = computed(() => meeting.value?.rows.slice(0, meeting.value.deciding) ?? [])
const harmless = computed(() => meeting.value?.rows.slice(meeting.value.deciding) ?? [])
const keyOf = ({ candidateId, kind, traits }: Topic): string => `${candidateId} ${kind} ${traits[0]!.id}`

function toggleHarmless(): void {
  showsHarmless.value = !showsHarmless.value
  limit.value = Math.min(MOST, Math.max(limit.value, meeting.value!.deciding + STEP))
}
const hasMore = computed(() => {
  const wanted = showsHarmless.value ? meeting.value?.count : meeting.value?.deciding
  return limit.value < Math.min(MOST, wanted ?? 0)
})
</script>

<template>
  <section class="stack" aria-labelledby="meeting-title">
    <h2 id="meeting-title">{{ t('meeting.title') }}</h2>
    <template v-if="meeting">
      <p v-if="meeting.peopleChecked < meeting.people" class="row wrap muted">
        {{ t('meeting.progress', { checked: meeting.peopleChecked, people: meeting.people }) }}
        {{ meeting.waiting ? t('meeting.underRules') : '' }}
        <AppButton v-if="paused" @click="goOn">{{ t('meeting.goOn') }}</AppButton>
      </p>
      <p v-else class="muted">
        {{ meeting.count === 0 ? t('meeting.none') : t('meeting.deciding', { count: meeting.deciding }) }}
      </p>
      <p v-if="meeting.approximate" class="callout warn small">{{ t('meeting.approximate') }}</p>
      <ul>
        <MeetingTopic v-for="topic in deciding" :key="keyOf(topic)" :topic />
      </ul>
      <p v-if="meeting.count > meeting.deciding">
        <button type="button" class="link" :aria-expanded="showsHarmless" @click="toggleHarmless">
          {{ t('meeting.harmless', { count: meeting.count - meeting.deciding }) }}
        </button>
      </p>
      <ul v-if="showsHarmless">
        <MeetingTopic v-for="topic in harmless" :key="keyOf(topic)" :topic />
      </ul>
      <p v-if="hasMore">
        <AppButton @click="limit = Math.min(MOST, limit + STEP)">{{ t('meeting.more') }}</AppButton>
      </p>
    </template>
  </section>
</template>
