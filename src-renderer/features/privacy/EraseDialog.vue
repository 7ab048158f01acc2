<script setup lang="ts">
import { useApp } from '@renderer/api/app'
import { t, words } from '@renderer/api/words'
import AppButton from '@renderer/ui/AppButton.vue'
import AppDialog from '@renderer/ui/AppDialog.vue'
import CheckField from '@renderer/ui/CheckField.vue'
import { ref, watch } from 'vue'

/** Without `candidateId`, it erases the rater of that name. */
const { candidateId, name } = defineProps<{ candidateId?: number; name: string }>()
const open = defineModel<boolean>('open', { required: true })
const app = useApp()
const understood = ref(false)
const erasing = ref(false)
watch(open, () => (understood.value = false))

const [LISTED, QUOTED_LETTERS] = [5, 80]
const firstOf = (texts: readonly string[]): { list: string; more: number } => ({
  list: texts.slice(0, LISTED).join('; '),
  more: Math.max(0, texts.length - LISTED),
})
const quoted = (text: string): string =>
  t('privacy.quoted', { text: text.length > QUOTED_LETTERS ? `${text.slice(0, QUOTED_LETTERS)}…` : text })

async function erase(): Promise<void> {
  if (!understood.value || erasing.value) return
  erasing.value = true
  const erased = await (candidateId ? app.run('privacy.erase', { candidateId }) : app.run('raters.erase', { name }))
  erasing.value = false
  if (!erased) return
  open.value = false
  // An earlier notice may name them.
  for (const { id } of app.notices) app.dismiss(id)
  const { complete, rebuilt, backupsDeleted: count, stillNamedIn, mayBeNamedIn, moves } = erased
  const code = complete ? 'privacy.erased' : rebuilt ? 'privacy.erasedButNamed' : 'privacy.erasedInPart'
  app.report({ code }, complete ? 'done' : 'warning')
  if (moves.length > 0) {
    const said = moves.map(({ candidate, to }) => `${candidate} → ${to ?? t('plan.notPlaced')}`)
    app.report({ code: 'privacy.moved', params: firstOf(said) }, 'warning')
  }
  if (erased.rulesChanged > 0) app.report({ code: 'rule.erased', params: { count: erased.rulesChanged } }, 'warning')
  if (erased.updating) app.report({ code: 'rule.erased.movesLater' }, 'done')
  if (mayBeNamedIn.length > 0)
    app.report({ code: 'privacy.mayBeNamed', params: firstOf(mayBeNamedIn.map(quoted)) }, 'warning')
  if (count > 0) app.report({ code: 'privacy.backupsDeleted', params: { count } }, 'warning')
  if (stillNamedIn.length > 0)
    app.report({ code: 'privacy.stillNamed', params: { names: words.list(stillNamedIn) } }, 'warning')
}
</script>

<template>
  <AppDialog
    v-model:open="open"
    :title="t('privacy.erase.title', { name })"
    :description="t('privacy.erase.text')"
    :width="540"
    @submit="erase"
  >
    <ul class="stack">
      <li>{{ t(candidateId ? 'privacy.erase.removed' : 'raters.erase.removed') }}</li>
      <li>{{ t(candidateId ? 'privacy.erase.approved' : 'raters.erase.kept') }}</li>
      <li>{{ t('privacy.erase.mentions') }}</li>
    </ul>
    <p class="callout warn">{{ t('privacy.erase.beyond') }}</p>
    <template #actions>
      <CheckField v-model="understood" class="understood" :label="t('privacy.erase.understood')" />
      <AppButton @click="open = false">{{ t('action.cancel') }}</AppButton>
      <AppButton kind="danger" type="submit" :disabled="!understood || erasing">{{ t('privacy.erase.do') }}</AppButton>
    </template>
  </AppDialog>
</template>

<style scoped>
ul {
  padding-left: 18px;
  list-style: disc;
}
.understood {
  width: 100%;
}
</style>
