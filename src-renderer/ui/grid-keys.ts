/** How far a key moves in a grid, as in a spreadsheet. Undefined for any other key. */
export function gridStep({ key, ctrlKey, metaKey }: KeyboardEvent): [rows: number, columns: number] | undefined {
  const far = ctrlKey || metaKey ? Infinity : 1
  const steps: Record<string, [number, number]> = {
    ArrowDown: [far, 0],
    ArrowUp: [-far, 0],
    ArrowRight: [0, far],
    ArrowLeft: [0, -far],
    PageDown: [10, 0],
    PageUp: [-10, 0],
    Home: [0, -Infinity],
    End: [0, Infinity],
  }
  return steps[key]
}
