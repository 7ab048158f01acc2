// What the app needs of the engine for team rules. Nothing here loads HiGHS: only the worker does.

export { forceInto, forceOut, type Forced } from '../solver/constrained/force'
export type { Obstacle } from '../solver/constrained/ledger'
export * from '../solver/constrained/problem'
export { startSearch, type Search, type SearchResult } from './start-search'
