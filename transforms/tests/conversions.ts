// What a run did to the code that a test or a story runs.
import type { Project } from '../../lib/project/model.js'
import type { StepContext } from '../../lib/run/step.js'
import type { SourceFile } from '../../lib/source/source-file.js'
import { isHelperFile } from '../shared/helpers/locate.js'
import { isTestFile } from '../shared/next/test-files.js'

export const importsModule = (project: Project, path: string, module: string): boolean =>
  project.importsOf(path).some(({ specifier, isTypeOnly }) => specifier === module && !isTypeOnly)

export class Conversions {
  readonly project: Project
  readonly #original: Project
  readonly #origins: ReadonlyMap<string, string>
  /** Run by itself, the transform is for code that an earlier run converted. */
  readonly #isAlone: boolean

  constructor({ project, original, soFar, selected }: StepContext) {
    this.project = project
    this.#original = original
    this.#origins = soFar().origins
    this.#isAlone = selected.size === 1
  }

  /** The app's own code that a file runs. */
  codeRunBy(path: string): string[] {
    const { project } = this
    return [...project.reachedFrom([path])].filter(
      (other) => project.isSourceFile(other) && !isTestFile(other) && !isHelperFile(project, other),
    )
  }

  isChanged(path: string): boolean {
    return this.#isAlone || this.#original.text(path) !== this.project.text(path)
  }

  /** The file as the user wrote it, if the run has changed it. */
  originalOf(path: string): SourceFile | undefined {
    const origin = this.#origins.get(path) ?? path
    return this.#original.text(origin) === this.project.text(path) ? undefined : this.#original.source(origin)
  }

  /** Those of the files that imported a module before the run, and no longer do. */
  thatLeft(paths: string[], module: string): string[] {
    return paths.filter(
      (path) =>
        importsModule(this.#original, this.#origins.get(path) ?? path, module) &&
        !importsModule(this.project, path, module),
    )
  }

  /** Those of the files that now ask the App Router what they asked the Pages Router. */
  onAppRouter(paths: string[]): string[] {
    const { project } = this
    const asks = (path: string): boolean =>
      importsModule(project, path, 'next/navigation') ||
      project.importsOf(path).some(({ target }) => !!target && isHelperFile(project, target))
    return (this.#isAlone ? paths : this.thatLeft(paths, 'next/router')).filter(asks)
  }
}
