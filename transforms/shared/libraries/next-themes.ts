import semver from 'semver'
import { attributeName } from '../../../lib/source/attributes.js'
import { isImported } from '../../../lib/source/imported.js'
import { isFromHelper, type Rewrite } from '../helpers/rewrite.js'
import type { Library } from './library.js'
import { versionOf } from './version.js'

/** For a provider that is given no more than `attribute` and `defaultTheme`, and for any other. */
const [SHORT_HELPER, FULL_HELPER] = ['app-router/stored-theme', 'app-router/theme-script'] as const

const SCRIPT_PROPS = /^(attribute|defaultTheme|enableSystem|forcedTheme|storageKey|themes|value)$/

/** Before 0.1 the provider's script is in `next/head`. Without it, a stored theme is lost on each load. */
function addThemeScript(rewrite: Rewrite): void {
  const { project, file, edits } = rewrite
  const elements = file.nodes('JSXElement')
  const hasScript = elements.some(({ openingElement }) =>
    [SHORT_HELPER, FULL_HELPER].some((helper) =>
      isFromHelper(project, file, openingElement.name, helper, 'ThemeScript'),
    ),
  )
  const version = versionOf(project, 'next-themes')
  if (hasScript || !version || semver.gte(version, '0.1.0')) return
  for (const { openingElement, children } of elements) {
    if (!isImported(file, openingElement.name, 'next-themes', 'ThemeProvider') || !children[0]) continue
    const props = openingElement.attributes.filter(
      (item) => item.type !== 'JSXAttribute' || SCRIPT_PROPS.test(attributeName(item)!),
    )
    const gap = /^\s*\n\s*/.exec(file.textOf(children[0]))?.[0].replace(/^\s*\n/, '\n') ?? ''
    const isShort = props.every((item) => /^(attribute|defaultTheme)$/.test(attributeName(item) ?? ''))
    const name = rewrite.helper(isShort ? SHORT_HELPER : FULL_HELPER, 'ThemeScript')
    const tag = [name, ...props.map((item) => file.textOf(item))].join(' ')
    edits.insert(openingElement.end!, `${gap}<${tag} />`)
  }
}

export const nextThemes: Library = { packages: ['next-themes'], adaptStyleProviders: addThemeScript }
