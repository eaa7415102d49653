import { join } from 'node:path'
import { readIfThere } from './disk.js'

const IMPORT = /(?<!\b(?:import|export)\s+type\s[^'";]*)\b(?:from|import|require)\s*\(?\s*['"]([^'"\s]+)['"]/g

export const packageNameOf = (specifier: string): string =>
  specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/')

/** The installed package that a file is in. Undefined for the code of the app and of its workspace. */
export function installedPackageAt(path: string): { name: string; folder: string } | undefined {
  const [, above, inside] = /^((?:.*\/)?node_modules\/)(.*)/.exec(path) ?? []
  return inside === undefined ? undefined : { name: packageNameOf(inside), folder: above + packageNameOf(inside) }
}

/** The package.json of a package in the folder's own node_modules. */
export const installedManifestText = (folder: string, name: string): string | undefined =>
  readIfThere(join(folder, 'node_modules', name, 'package.json'))

export const withoutCommentLines = (code: string): string => code.replace(/^[ \t]*(\/\/|\/?\*).*$/gm, '')

/** The specifiers in code that is not worth a parse. */
export const importsIn = (code: string): string[] => [
  ...new Set([...withoutCommentLines(code).matchAll(IMPORT)].map((match) => match[1]!)),
]
