/** The text of every example file, by path. The README's commands need the classic example in `examples/classic`. */
export const exampleFiles = import.meta.glob<string>(['./*/examples/**/*.{json,csv}', '../examples/classic/*/*.csv'], {
  eager: true,
  query: '?raw',
  import: 'default',
})
