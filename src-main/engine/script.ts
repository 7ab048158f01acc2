import { join } from 'node:path'

/** The build puts the worker beside every chunk. Tests run from source, so vitest.config.ts replaces this file. */
export const SEARCH_SCRIPT = join(import.meta.dirname, 'search-worker.js')
