import type { Finding } from '../findings/catalogue.js'
import { readAliases } from './aliases.js'
import type { Contents } from './contents.js'
import type { Storage } from './disk.js'
import { homeOfManifest, readManifest, type ReadSettings } from './manifest.js'
import type { NextConfig } from './model.js'
import { readNextConfig } from './next-config.js'
import { NEXT_CONFIG_FILES } from './paths.js'
import { ProjectFile } from './project-file.js'
import { Requests, type ResolverOptions } from './requests.js'
import { Resolver } from './resolver.js'

/** What package.json, tsconfig and next.config say. */
export interface AppSettings {
  config: NextConfig
  resolverOptions: ResolverOptions
  findings: Finding[]
  /** The paths that were looked at. While none of them changes, neither does this. */
  inputs: ReadonlySet<string>
}

export function readAppSettings(storage: Storage, files: Contents): AppSettings {
  const { root, links } = storage
  const inputs = new Set(NEXT_CONFIG_FILES)
  const read: ReadSettings = (path) => {
    inputs.add(path)
    if (files.has(path) && !links.has(path)) return files.get(path)!.text
    return files.has(path) || !storage.files.includes(path) ? storage.readSettings(path) : undefined
  }
  const aliases = readAliases(root, readManifest(read('package.json')), read)
  const { dependencies } = readManifest(read(`${homeOfManifest(root, read)}package.json`))
  const resolverOptions = { root, links, aliases: aliases.list, dependencies }

  const resolver = new Resolver(new Requests(resolverOptions), files)
  const configFile = NEXT_CONFIG_FILES.find((path) => files.has(path))
  // A config that is a link is read, although it is never written.
  const linked = configFile && links.has(configFile) && ProjectFile.written(configFile, read(configFile) ?? '', 'utf8')
  const { config, findings } = readNextConfig(configFile, (linked || files.get(configFile ?? ''))?.source, {
    resolve: (importer, specifier) => resolver.resolve(importer, specifier)?.target,
    source(path) {
      inputs.add(path)
      return files.get(path)?.source
    },
  })
  return { config, resolverOptions, findings: [...findings, ...aliases.findings], inputs }
}
