/**
 * Each language's description and messages, by path. The page bundles these, so what only the core needs (`examples/`,
 * `import/`) lies a folder deeper, out of this pattern's reach.
 */
export const files = import.meta.glob<object>('./*/*.json', { eager: true, import: 'default' })
