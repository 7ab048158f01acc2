<script setup lang="ts">
import { ChartBar, Pencil } from '@lucide/vue'
import { isWeak } from '@main/domain/constants'
import { useQuery } from '@renderer/api/query'
import { t, words } from '@renderer/api/words'
import FeedbackButton from '@renderer/features/feedback/FeedbackButton.vue'
import BackupMerits from '@renderer/features/moves/BackupMerits.vue'
import PairRound from '@renderer/features/moves/PairRound.vue'
import OverrideControls from '@renderer/features/overrides/OverrideControls.vue'
import type { Pair } from '@renderer/features/plan/store'
import AppButton from '@renderer/ui/AppButton.vue'
import SidePanel from '@renderer/ui/SidePanel.vue'
import { ref } from 'vue'
import { useRouter } from 'vue-router'
import AskAbout from './AskAbout.vue'
import CompareDialog from './CompareDialog.vue'
import FirmnessBadge from './FirmnessBadge.vue'
import FitBreakdown from './FitBreakdown.vue'
import { showFit } from './fits'
import MoveChain from './MoveChain.vue'

const pair = defineModel<Pair | null>({ required: true })
const router = useRouter()
const answer = useQuery('explain.pair', () => pair.value)
const comparing = ref(false)
const ask = (candidateId: number): unknown => (pair.value = pair.value && { ...pair.value, candidateId })
</script>

<template>
  <SidePanel
    v-if="pair && answer"
    :title="answer.candidate"
    :subtitle="
      t(answer.appointed ? 'pair.here' : 'pair.notHere', { position: answer.position, fit: showFit(answer.fit) })
    "
    @close="pair = null"
  >
    <template #actions>
      <FeedbackButton :candidate-id="answer.candidateId" :label="t('feedback.open.person')" />
      <AppButton
        kind="quiet"
        :icon="Pencil"
        :label="t('pair.edit')"
        @click="router.push(`/candidates/${answer.candidateId}`)"
      />
    </template>
    <OverrideControls :answer>
      <AppButton :icon="ChartBar" @click="comparing = true">{{ t('compare.open') }}</AppButton>
    </OverrideControls>
    <CompareDialog
      v-if="comparing"
      v-model:open="comparing"
      :position-id="answer.positionId"
      :candidate-id="answer.candidateId"
    />
    <PairRound :answer />

    <section class="stack">
      <h3 class="row">
        <span class="grow">{{ t(answer.appointed ? 'pair.why' : 'pair.whyNot') }}</span>
        <FirmnessBadge
          v-if="answer.firmness"
          :firmness="answer.firmness"
          :fit="answer.fit"
          :against-rule="answer.bars.length > 0"
        />
      </h3>
      <p v-for="(bar, at) in [...answer.bars, ...answer.forbiddenBy]" :key="at" class="callout warn">
        {{ words.say(bar) }}
      </p>
      <p v-if="answer.appointed && isWeak(answer.fit)" class="callout warn">
        {{ t('pair.weak', { fit: showFit(answer.fit) }) }}
      </p>
      <p v-if="answer.fit === 0 && !answer.appointed">{{ t('pair.zero') }}</p>
      <MoveChain
        v-if="answer.outcome"
        :lead="t(answer.appointed ? 'pair.ifRemoved' : 'pair.ifPlaced')"
        :outcome="answer.outcome"
      />
      <p v-else-if="!answer.pending && answer.bars.length + answer.forbiddenBy.length === 0">
        {{ t('pair.seatsPinned') }}
      </p>
      <p v-if="answer.pending" class="muted">{{ t('rule.pending') }}</p>
      <p v-else-if="answer.appointed">
        {{ answer.backup ? t('pair.backup', { backup: answer.backup }) : t('pair.noBackup') }}
        <BackupMerits v-if="answer.backupMerits" :merits="answer.backupMerits" />
      </p>
      <p v-else-if="!answer.outcome" class="muted">
        {{ answer.placedIn ? t('pair.placedIn', { position: answer.placedIn }) : t('pair.unplaced') }}
      </p>
    </section>

    <FitBreakdown :breakdown="answer" />

    <section class="stack">
      <h3>{{ t('pair.rivals') }}</h3>
      <p v-for="{ candidateId, candidate, fit, wishRank, placedIn, outcome } in answer.rivals" :key="candidateId">
        <button type="button" class="link" @click="ask(candidateId)">{{ candidate }}</button>
        {{ t(placedIn ? 'pair.rival.placed' : 'pair.rival.free', { fit: showFit(fit), position: placedIn ?? '' }) }}
        {{ wishRank === null ? '' : t('pair.wish', { rank: wishRank, points: 0 }) }}
        {{ outcome.effects.map(words.say).join(' ') }}
      </p>
      <p v-if="answer.rivalsPending" class="muted">{{ t('rule.pending') }}</p>
      <AskAbout @pick="ask" />
    </section>
  </SidePanel>
</template>
