import { existsSync } from 'node:fs'
import { readdir, readFile } from 'node:fs/promises'
import { join } from 'node:path'
import defaultConfig from '../next-i18next.config.js'

const FOLDER = join(process.cwd(), 'public/locales')

async function readNamespaces(locale, namespaces) {
  const resources = {}
  for (const namespace of namespaces) {
    const file = join(FOLDER, locale, `${namespace}.json`)
    resources[namespace] = existsSync(file)
      ? JSON.parse(await readFile(file, 'utf8'))
      : {}
  }
  return resources
}

/** As next-i18next's function, which imports its React provider and so throws in a Server Component. */
export async function serverSideTranslations(locale, namespaces, override) {
  const config = override ?? defaultConfig
  const fallback = config.fallbackLng ?? config.i18n.defaultLocale
  // The locale names a folder, and may come from a visitor.
  const locales = (await readdir(FOLDER)).filter((name) =>
    [locale, fallback].flat().includes(name),
  )
  const files = await Promise.all(
    locales.map((name) => readdir(join(FOLDER, name))),
  )
  const all = files.flat().map((name) => name.replace('.json', ''))
  const ns = typeof namespaces === 'object' ? [...namespaces] : all
  const initialI18nStore = {}
  for (const name of locales)
    initialI18nStore[name] = await readNamespaces(name, ns)
  const userConfig = config.serializeConfig === false ? null : config
  return {
    _nextI18Next: { initialI18nStore, initialLocale: locale, ns, userConfig },
  }
}
