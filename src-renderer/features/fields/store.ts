import { useApp } from '@renderer/api/app'
import type { Input, Result } from '@renderer/api/client'
import { useQuery } from '@renderer/api/query'
import { editableNumber } from '@renderer/ui/numbers'
import { defineStore } from 'pinia'
import { computed, reactive, ref, watch } from 'vue'

export type ListedField = Result<'fields.list'>[number]

export type FieldTest = NonNullable<Input<'candidates.list'>['where']>[number]

export const editableValue = (value: string | number | null | undefined): string =>
  typeof value === 'number' ? editableNumber(value) : (value ?? '')

/** The list shows this many fields until the manager chooses. */
const SHOWN_AT_FIRST = 2

export const useFields = defineStore('fields', () => {
  const app = useApp()
  const listed = useQuery('fields.list', () => (app.workspace?.round.fields ? {} : null))
  const all = computed(() => listed.value ?? [])
  const unprotected = computed(() => all.value.filter((field) => !field.protected))
  const isColumn = reactive(new Map<number, boolean>())
  watch(
    () => app.workspace?.path,
    () => isColumn.clear(),
  )
  return {
    all,
    /** The fields that may stand beside a name. */
    unprotected,
    columns: computed(() => unprotected.value.filter(({ id }, at) => isColumn.get(id) ?? at < SHOWN_AT_FIRST)),
    isColumn,
    /** Whether the dialog that defines fields is open. */
    managing: ref(false),
  }
})
