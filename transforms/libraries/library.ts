/** What the transforms know of one library. Each field is read by the pass that it names. */
export interface Library {
  /** The packages that it is imported from. */
  packages: string[]
}
