import type { Preview, TableView } from '@main/app/import/preview'
import type { Fault } from '@main/domain/refusal'
import type { TableChoices } from '@main/spreadsheets/import/choices'
import { useApp } from '@renderer/api/app'
import { defineStore } from 'pinia'
import { computed, ref, shallowRef, watch } from 'vue'
import { useRouter } from 'vue-router'

interface StagedFile {
  readonly id: number
  readonly name: string
  encoding?: string
  tables: Record<string, TableChoices>
}

/** The files being imported, the user's choices about them, and the preview that follows from both. */
export const useImport = defineStore('import', () => {
  const [app, router] = [useApp(), useRouter()]
  const files = ref<StagedFile[]>([])
  const merges = ref<[name: string, into: string][]>([])
  const preview = shallowRef<Preview | null>(null)
  const unreadable = shallowRef<readonly Fault[]>([])
  const previewFault = shallowRef<Fault | null>(null)
  const working = ref(0)
  const input = computed(() => ({ files: files.value, merges: merges.value, remember: true }))
  let [stale, fetching] = [false, false]

  async function busyWith<T>(work: () => Promise<T>): Promise<T> {
    working.value++
    try {
      return await work()
    } finally {
      working.value--
    }
  }

  /** One request at a time, so that quick choices do not queue up previews that nobody will see. */
  async function refresh(): Promise<void> {
    stale = true
    if (fetching) return
    fetching = true
    while (stale) {
      stale = false
      const reply = files.value.length > 0 && (await busyWith(() => app.send('import.preview', input.value)))
      if (stale) continue
      preview.value = reply && reply.ok ? reply.value : null
      previewFault.value = reply && !reply.ok ? reply.error : null
    }
    fetching = false
  }

  async function stage(file: File): Promise<Fault | null> {
    const { name, size } = file
    const tooLarge = await app.attempt('import.checkSize', { name, size })
    if (tooLarge) return tooLarge
    const content = await file.arrayBuffer().catch(() => null)
    if (!content) return { code: 'import.notATable', place: { file: name } }
    const reply = await app.send('import.add', {
      name,
      bytes: new Uint8Array(content),
      keep: files.value.map(({ id }) => id),
    })
    if (!reply.ok) return reply.error
    // A file with the same name replaces the earlier one: the user has probably corrected it.
    files.value = [...files.value.filter((other) => other.name !== name), { id: reply.value, name, tables: {} }]
    return null
  }

  async function add(given: readonly File[]): Promise<void> {
    await router.push('/import')
    if (!app.workspace && (await app.run('workspace.create', {})) === undefined) return
    unreadable.value = []
    await busyWith(async () => {
      for (const file of given) {
        const fault = await stage(file)
        if (fault?.code === 'error.cancelled') break
        if (fault) unreadable.value = [...unreadable.value, fault]
      }
      await refresh()
    })
  }

  function keep(kept: StagedFile[]): void {
    files.value = kept
    preview.value = null
    unreadable.value = []
    if (kept.length === 0) merges.value = []
    void app.send('import.keep', { ids: kept.map(({ id }) => id) })
    void refresh()
  }

  function change(edit: () => void): void {
    edit()
    void refresh()
  }

  const choicesOf = ({ source, index, recalled }: TableView): TableChoices =>
    files.value[source]?.tables[index] ?? recalled ?? {}
  const setChoices = ({ source, index }: TableView, choices: TableChoices): void =>
    change(() => (files.value[source]!.tables[index] = choices))

  /** Imports, then opens the plan. It stays on this screen if candidates or positions are still missing. */
  async function apply(): Promise<void> {
    const result = await busyWith(() => app.run('import.apply', input.value))
    if (!result) return
    keep([])
    const { candidates, positions, traits, scoreTables, changes } = result
    if (!changes.anyChange) app.report({ code: 'import.nothingChanged' }, 'done')
    const { counts } = app.workspace!
    if (candidates + positions + traits === 0 && scoreTables.length > 0)
      await router.push(`/score-tables/${scoreTables[0]}`)
    else if (counts.candidates > 0 && counts.positions > 0) await router.push('/plan')
  }

  watch(
    () => app.workspace?.path,
    (_, before) => before && files.value.length > 0 && keep([]),
  )

  return {
    files,
    merges,
    preview,
    faults: computed(() => [...unreadable.value, ...(previewFault.value ? [previewFault.value] : [])]),
    busy: computed(() => working.value > 0),
    add,
    apply,
    refresh,

    choicesOf,
    setChoices,
    choose: (table: TableView, patch: TableChoices) => setChoices(table, { ...choicesOf(table), ...patch }),
    setEncoding: ({ source }: TableView, encoding: string) => change(() => (files.value[source]!.encoding = encoding)),
    merge: (name: string, into: string) => change(() => merges.value.push([name, into])),
    unmerge: (name: string) => change(() => (merges.value = merges.value.filter(([merged]) => merged !== name))),
    remove: (id: number) => keep(files.value.filter((file) => file.id !== id)),
    cancel(): void {
      if (working.value > 0) void app.send('app.cancel', {})
      keep([])
    },
  }
})
