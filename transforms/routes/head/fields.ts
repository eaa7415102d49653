import type { Project } from '../../../lib/project/model.js'
import type { Style } from '../../../lib/source/style.js'
import type { Tag } from './tags.js'
import { knownText, literal, neededNamesOf, type Code, type Portable } from './portable.js'

/** Where a tag goes in `metadata` or `viewport`: the path starts with one of the two. */
export interface Field {
  path: string[]
  code: Code
  /** One of several, as an icon is. */
  isItem?: boolean
  /** The comments that stood above the tag. */
  comments?: string[]
}

const TEXTS: Record<string, string> = {
  'name:description': 'description',
  'name:keywords': 'keywords',
  'name:application-name': 'applicationName',
  'name:generator': 'generator',
  'name:creator': 'creator',
  'name:publisher': 'publisher',
  'name:robots': 'robots',
  'name:author': 'authors.name',
  'property:og:title': 'openGraph.title',
  'property:og:description': 'openGraph.description',
  'property:og:site_name': 'openGraph.siteName',
  'property:og:locale': 'openGraph.locale',
  'name:twitter:title': 'twitter.title',
  'name:twitter:description': 'twitter.description',
  'name:twitter:site': 'twitter.site',
  'name:twitter:creator': 'twitter.creator',
}

const CHOICES: Record<string, [string, RegExp]> = {
  'property:og:type': ['metadata.openGraph.type', /^(website|article|book|profile)$/],
  'name:twitter:card': ['metadata.twitter.card', /^summary(_large_image)?$/],
  'name:color-scheme': ['viewport.colorScheme', /^(normal|light|dark|light dark|dark light|only light)$/],
}

const IMAGES: Record<string, string> = { 'property:og:image': 'openGraph', 'name:twitter:image': 'twitter' }

const ICONS: Record<string, string> = { icon: 'icon', 'shortcut icon': 'shortcut', 'apple-touch-icon': 'apple' }

const VIEWPORT: Record<string, [string, RegExp]> = {
  width: ['width', /^(device-width|\d+)$/],
  height: ['height', /^(device-height|\d+)$/],
  'initial-scale': ['initialScale', /^\d+(\.\d+)?$/],
  'minimum-scale': ['minimumScale', /^\d+(\.\d+)?$/],
  'maximum-scale': ['maximumScale', /^\d+(\.\d+)?$/],
  'user-scalable': ['userScalable', /^(yes|no|0|1)$/],
  'viewport-fit': ['viewportFit', /^(auto|cover|contain)$/],
  'interactive-widget': ['interactiveWidget', /^(resizes-visual|resizes-content|overlays-content)$/],
}

/** Tags of one group come from one object, which a page replaces whole, and from which Next.js derives others. */
export function groupOf(identity: string): string | undefined {
  if (/^(name|property):(og|twitter):/.test(identity)) return 'social'
  return /^link:.*icon/.test(identity) ? 'icons' : undefined
}

/** The tag that a key of an existing `metadata` object stands for. */
export function identityOfKey(key: string): string {
  const others: Record<string, string> = {
    title: 'title',
    openGraph: 'property:og:',
    twitter: 'name:twitter:',
    icons: 'link:icon',
    alternates: 'link:canonical',
    manifest: 'link:manifest',
    authors: 'name:author',
    themeColor: 'name:theme-color',
    colorScheme: 'name:color-scheme',
  }
  if (Object.values(VIEWPORT).some(([name]) => name === key)) return 'name:viewport'
  return others[key] ?? Object.keys(TEXTS).find((identity) => TEXTS[identity] === key) ?? `name:${key}`
}

/** None for the tag that Next.js writes anyway. */
export function viewportFields(content: string | undefined, style: Style): Field[] | undefined {
  const settings = (content ?? '').split(',').map((setting) => setting.split('=').map((word) => word.trim()))
  if (!settings.every(([name, text = '']) => VIEWPORT[name!]?.[1].test(text))) return undefined
  const fields = settings.map(([name, text]): Field => {
    const number = Number(text)
    const value = name === 'user-scalable' ? text === 'yes' || number === 1 : Number.isNaN(number) ? text : number
    return { path: ['viewport', VIEWPORT[name!]![0]], code: literal(value, style).code }
  })
  const isDefault = ({ path, code }: Field): boolean =>
    /^(width.device-width.|initialScale1)$/.test(`${path[1]}${code[0]}`)
  return fields.every(isDefault) ? [] : fields
}

/** Next.js resolves an image against `metadataBase`, and normalises it. */
function isAbsolute(value: Portable): boolean {
  const text = knownText(value)
  if (text === undefined) return /^https?:\/\/./.test(String(value.template?.[0]))
  return URL.canParse(text) && new URL(text).href === text
}

function objectOf(entries: [string, Portable | undefined][]): Code {
  const given = entries.flatMap(([key, value]) => (value ? [[`${key}: `, ...value.code]] : []))
  return ['{ ', ...given.flatMap((entry, position) => (position > 0 ? [', ', ...entry] : entry)), ' }']
}

function findFields({ config }: Project, { identity, attributes }: Tag, style: Style): Field[] | undefined {
  const hasOnly = (...names: string[]): boolean => [...attributes.keys()].every((name) => names.includes(name))
  const field = (path: string, code: Code, isItem = false): Field[] => [{ path: path.split('.'), code, isItem }]
  if (identity === 'charSet') return /^utf-?8$/i.test(knownText(attributes.get('charSet')) ?? '') ? [] : undefined
  const value = attributes.get(identity === 'title' ? 'children' : identity.startsWith('link:') ? 'href' : 'content')
  // `metadata` writes no tag for an empty value.
  if (!value || (value.known && !knownText(value))) return undefined
  const { code } = value
  const isString = !!(value.known ?? value.template)
  // With `trailingSlash` Next.js adds one, and it resolves `./` against the route.
  const isVerbatim = !config.trailingSlash && !/^\.\//.test(knownText(value) ?? String(value.template?.[0]))
  const name = identity.slice(identity.indexOf(':') + 1)

  if (identity === 'title') return hasOnly('children') ? field('metadata.title', code) : undefined
  if (identity.startsWith('link:')) {
    const extras = ['type', 'sizes', 'media'].map((key): [string, Portable | undefined] => [key, attributes.get(key)])
    if (ICONS[name] && isString && hasOnly('rel', 'href', 'type', 'sizes', 'media'))
      return field(
        `metadata.icons.${ICONS[name]}`,
        attributes.size > 2 ? objectOf([['url', value], ...extras]) : code,
        true,
      )
    if (!hasOnly('rel', 'href')) return undefined
    if (name === 'manifest') return field('metadata.manifest', code)
    return name === 'canonical' && isVerbatim ? field('metadata.alternates.canonical', code) : undefined
  }
  if (identity === 'name:theme-color' && isString && hasOnly('name', 'content', 'media')) {
    const media = attributes.get('media')
    const entries: [string, Portable | undefined][] = [
      ['media', media],
      ['color', value],
    ]
    return field('viewport.themeColor', media ? objectOf(entries) : code, !!media)
  }
  if (!hasOnly(identity.split(':')[0]!, 'content')) return undefined
  if (identity === 'name:viewport') return viewportFields(knownText(value), style)
  if (TEXTS[identity]) return field(`metadata.${TEXTS[identity]}`, code)
  if (identity === 'property:og:url') return isVerbatim ? field('metadata.openGraph.url', code) : undefined
  if (IMAGES[identity]) return isAbsolute(value) ? field(`metadata.${IMAGES[identity]}.images`, code, true) : undefined
  const choice = CHOICES[identity]
  if (choice) return value.isLiteral && choice[1].test(knownText(value)!) ? field(choice[0], code) : undefined
  const isOther = identity.startsWith('name:') && isString && !groupOf(identity) && name !== 'theme-color'
  return isOther ? [{ path: ['metadata', 'other', name], code }] : undefined
}

/** The fields that give exactly this tag. Undefined if there are none. */
export function fieldsOf(project: Project, tag: Tag, style: Style): Field[] | undefined {
  const values = [...tag.attributes.values()]
  if (!tag.isCertain || tag.isFixed || values.some((value) => !value || value.isMembersOnly)) return undefined
  const fields = findFields(project, tag, style)
  const readsProps = ({ code }: Field): boolean => neededNamesOf(code).some(({ kind }) => kind === 'prop')
  return fields?.some((field) => field.path[0] === 'viewport' && readsProps(field)) ? undefined : fields
}
