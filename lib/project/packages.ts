import { posix } from 'node:path'
import semver from 'semver'
import { readLockfiles, type Lockfile } from './lockfile.js'
import { foldersUpFrom, homeOfManifest, readManifest, type Manifest, type ReadSettings } from './manifest.js'
import { findWorkspace, listWorkspacePackages, type Workspace } from './workspace.js'

/** A range as a package.json spells it, and the folder of that file. */
interface Declaration {
  written: string
  home: string
}

/** What is known of the app's dependencies, whether they are installed or not. */
export class Packages {
  readonly workspace?: Workspace
  /** The ways up to the app's package.json, and to that of its workspace. */
  #homes: string[]
  #lockfiles?: Lockfile[]
  #workspaceFolders?: Map<string, string>
  #manifests = new Map<string, Manifest | undefined>()
  #ranges = new Map<string, string | undefined>()

  constructor(
    private readonly root: string,
    private readonly read: ReadSettings,
  ) {
    this.workspace = findWorkspace(root, read)
    const home = homeOfManifest(root, read)
    this.#homes = this.workspace && this.workspace.top.length > home.length ? [home, this.workspace.top] : [home]
  }

  /** The package.json in a folder, relative to the app. */
  manifestIn(folder: string): Manifest | undefined {
    if (!this.#manifests.has(folder)) {
      const text = this.read(posix.join(folder, 'package.json'))
      this.#manifests.set(folder, text === undefined ? undefined : readManifest(text))
    }
    return this.#manifests.get(folder)
  }

  /** A workspace may declare a package once, at its top. */
  #declarationOf(name: string): Declaration | undefined {
    return this.#declaredIn(this.#homes, name)
  }

  #declaredIn(homes: string[], name: string): Declaration | undefined {
    const home = homes.find((folder) => this.manifestIn(folder)?.dependencies.has(name))
    return home === undefined ? undefined : { written: this.manifestIn(home)!.dependencies.get(name)!, home }
  }

  /** Where a workspace package that the app uses declares a package for its own code. */
  #declaredNearby(name: string): Declaration | undefined {
    const used = [...(this.manifestIn(this.#homes[0]!)?.dependencies.keys() ?? [])]
    return this.#declaredIn(
      used.flatMap((other) => this.folderOf(other) ?? []),
      name,
    )
  }

  /** The folder of a package whose code is in the repository. */
  folderOf(name: string): string | undefined {
    const { written = '', home = '' } = this.#declarationOf(name) ?? {}
    const linked = /^(?:file|link|portal):(.*)/.exec(written)?.[1]
    if (linked !== undefined) return posix.join(home, linked)
    if (!this.workspace) return undefined
    return (this.#workspaceFolders ??= listWorkspacePackages(this.root, this.workspace, this.read)).get(name)
  }

  /** The folder of the copy that the app would load. */
  installedAt(name: string): string | undefined {
    return foldersUpFrom(this.root)
      .map((up) => `${up}node_modules/${name}`)
      .find((folder) => this.manifestIn(folder))
  }

  /** The installed package.json, or that of a workspace package. */
  manifestOf(name: string): Manifest | undefined {
    const folder = this.installedAt(name) ?? this.folderOf(name)
    return folder === undefined ? undefined : this.manifestIn(folder)
  }

  /** Whether Yarn keeps the packages in archives, with no node_modules. */
  get usesPlugAndPlay(): boolean {
    return this.#homes.some((home) => ['.pnp.cjs', '.pnp.js'].some((file) => this.read(home + file) !== undefined))
  }

  /** The installed version, or else the locked one, or else the declared range. Undefined for `latest` and the like. */
  rangeOf(name: string): string | undefined {
    if (!this.#ranges.has(name)) this.#ranges.set(name, this.#findRange(name))
    return this.#ranges.get(name)
  }

  #findRange(name: string): string | undefined {
    const { written = '*', home } = this.#declarationOf(name) ?? this.#declaredNearby(name) ?? {}
    const listed = written.startsWith('catalog:') ? this.workspace?.rangeIn(written.slice(8), name) : written
    const valid = semver.validRange(listed?.replace(`npm:${name}@`, '') ?? '*')
    // `*` is as open as `latest`: 0.0.0 would say nothing true about the app.
    const range = valid === null || valid === '*' ? undefined : valid
    const fits = (version: string | undefined): boolean =>
      !!semver.valid(version) && (!range || semver.satisfies(version!, range, { includePrerelease: true }))

    const folder = this.installedAt(name)
    const installed = folder && this.manifestIn(folder)!.version
    // A copy further up that the app's range rules out was installed for something else.
    if (folder?.startsWith('../') ? fits(installed) : semver.valid(installed)) return installed
    if (home === undefined) return undefined
    this.#lockfiles ??= readLockfiles(this.root, this.#homes[0]!, this.#homes.at(-1)!, this.read)
    // A lockfile is out of date between an edit of package.json and the next install.
    const locked = this.#lockfiles.flatMap((lockfile) => [lockfile(name, written), lockfile(name, listed ?? written)])
    return locked.find(fits) ?? range
  }

  /** The lowest version in `rangeOf`. */
  versionOf(name: string): semver.SemVer | undefined {
    const range = this.rangeOf(name)
    return range === undefined ? undefined : (semver.parse(range) ?? semver.minVersion(range) ?? undefined)
  }
}
