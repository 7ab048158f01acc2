import type { Input } from '@renderer/api/client'
import { defineStore } from 'pinia'
import { reactive, ref } from 'vue'

/** The plan screen's choices, kept while the manager visits other screens. */
export const usePlanView = defineStore('plan', () => ({
  byDepartment: ref(false),
  pdf: reactive<Required<Input<'report.plan'>>>({
    paper: /-(US|CA)$/.test(navigator.language) ? 'LETTER' : 'A4',
    weights: false,
    breakdowns: false,
    method: false,
    anonymous: false,
  }),
}))
