import { crc32 } from 'node:zlib'
import type { Candidate, Inputs } from '../../domain/model'

/**
 * The ID that an export writes. Someone without one gets a made-up ID, which leads back to them in this workspace and,
 * since it holds a checksum of their name, to nobody else in another.
 */
export const exportId = ({ id, name, externalId }: Candidate): string =>
  externalId || `RC-${id}-${(crc32(name) % 36 ** 4).toString(36).padStart(4, '0').toUpperCase()}`

export const isExportId = (text: string): boolean => /^RC-\d+-[\dA-Z]{4}$/i.test(text)

/** For writing and reading a rule that names a namesake, who must be found again in another workspace. */
export const withExportIds = (inputs: Inputs): Inputs => ({
  ...inputs,
  candidates: inputs.candidates.map((person) => ({ ...person, externalId: exportId(person) })),
})
