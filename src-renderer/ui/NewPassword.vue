<script setup lang="ts">
import { t } from '@renderer/api/words'
import { computed, onUnmounted, ref, useTemplateRef, watch, watchEffect } from 'vue'
import CheckField from './CheckField.vue'
import PasswordInput from './PasswordInput.vue'

const SHORT = 12

/**
 * Asks twice for a password to put on a file, behind a tick box unless it is `required`.
 * The model is undefined for no password, and null while one is wanted and not yet typed twice: do not save then.
 */
const { required } = defineProps<{ required?: boolean; error?: string }>()
const password = defineModel<string | null | undefined>({ required: true })
const [wanted, first, second] = [ref(required), ref(''), ref('')]
const differ = computed(() => !first.value.startsWith(second.value))

watchEffect(() => {
  if (!wanted.value) password.value = undefined
  else password.value = first.value !== '' && first.value === second.value ? first.value : null
})
// The fields may appear below the edge of a short window.
const root = useTemplateRef('root')
watch(wanted, () => root.value?.scrollIntoView({ block: 'nearest' }), { flush: 'post' })
onUnmounted(() => (password.value = undefined))
</script>

<template>
  <div ref="root" class="stack">
    <CheckField v-if="!required" v-model="wanted" :label="t('password.protect')" />
    <template v-if="wanted">
      <PasswordInput v-model="first" :label="t('password.label')" :error />
      <PasswordInput v-model="second" :label="t('password.repeat')" :error="differ ? t('password.differ') : ''" />
      <p class="muted small">{{ t(first && first.length < SHORT ? 'password.short' : 'password.advice') }}</p>
    </template>
  </div>
</template>
