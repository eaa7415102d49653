import type * as t from '@babel/types'
import { nodesWithKey, writtenStringsIn } from '../../../lib/analysis/written.js'
import { withoutShownCode } from '../../../lib/project/mdx.js'
import type { Project } from '../../../lib/project/model.js'
import { attributeName, hasSpread } from '../../../lib/source/attributes.js'
import { majorOf } from '../../shared/libraries/version.js'
import { valuesOf } from '../../shared/next/app-values.js'
import { configFilesMentioning, settingsOf } from '../../shared/next/config.js'
import { sourcesMatching } from '../pass.js'

/** In an expression, or in a layout that takes more than `{ children }`. */
const MAY_READ_PROPS = /\{[^}]*\bprops\b|^export default (?![\w\s]*\(\s*\{\s*children\s*\}\s*\))/m
/** What Next.js reads from a page, and would not read from a file that the page imports. */
const PAGE_EXPORT = /^(get(Static|ServerSide)Props|getStaticPaths|config|runtime)$/
/** These plugins make layouts, routes or data from the files under `pages/`. */
const FRAMEWORK = /^(nextra|@markdoc\/next\.js|next-mdx-enhanced)$/
const MAY_LIST_PAGES = /pages[^]*\.md|\.md[^]*pages|mdx/i
const NAMES_FILE = /\b(require|import)\(\s*['"`]\./
/** Such a path is a URL, unless a plugin makes an import of it. */
const HAS_IMAGE_FILE = /!\[[^\]]*\]\((?!\/|\w+:)/
const IMAGE_PLUGIN = /^re(mark|hype)-.*(im(a)?g|media)/

const configImportsOf = (project: Project): string[] =>
  [...project.reachedFrom(project.config.file ? [project.config.file] : [])].flatMap((path) =>
    project.importsOf(path).map(({ specifier }) => specifier),
  )

function whyPluginsMatter(project: Project): string | undefined {
  const specifiers = configImportsOf(project)
  const framework = specifiers.find((specifier) => FRAMEWORK.test(specifier))
  if (framework) return `${framework} makes the page.`
  if (
    !specifiers.some((specifier) => /^@(next\/mdx|mdx-js\/loader)/.test(specifier)) &&
    settingsOf(project, 'loader').length === 0
  )
    return 'It is not JavaScript or TypeScript, and @next/mdx does not compile it.'
  if ((majorOf(project, '@mdx-js/loader') ?? 2) < 2) return 'MDX 1 compiles it.'
  const values = valuesOf(project)
  const addsCode =
    settingsOf(project, 'recmaPlugins').some(({ candidates }) => values.items(candidates).length > 0) ||
    configFilesMentioning(project, 'Props').some((source) =>
      writtenStringsIn(source).some(({ written }) => /get(Static|ServerSide)Props/.test(written)),
    )
  return addsCode ? 'A plugin may give it a data function.' : undefined
}

/** An index of posts often reads the folder: `glob('*.mdx', { cwd: 'pages/posts' })`. */
function findFolderReader(project: Project): string | undefined {
  const reached = project.reachedFrom(project.routes.map(({ file }) => file))
  return sourcesMatching(project, reached, MAY_LIST_PAGES).find((file) => {
    const texts = writtenStringsIn(file).map(({ written }) => written)
    const readsFiles = project.importsOf(file.path).some(({ specifier }) => /^(node:)?fs\b|glob/.test(specifier))
    return readsFiles && texts.some((text) => /(^|\/)pages(\/|$)/.test(text))
  })?.path
}

/** Why no MDX page of the app can move. Each attempt at a move asks again, for each page. */
const known = new WeakMap<Project, string | undefined>()

function whyAllStay(project: Project): string | undefined {
  if (!known.has(project)) {
    const reader = findFolderReader(project)
    known.set(project, whyPluginsMatter(project) ?? (reader && `${reader} reads the files of pages/.`))
  }
  return known.get(project)
}

/** Whether a page with no data function may get props: `_app` loads some, or has `<Component {...pageProps} user={user} />`. */
function mayGiveProps(project: Project): boolean {
  const app = project.source(project.appFile ?? '')
  const addsProp = (tag: t.JSXOpeningElement): boolean =>
    hasSpread(tag) && tag.attributes.filter((item) => attributeName(item) !== 'key').length > 1
  return !!app && (nodesWithKey(app, /^getInitialProps$/).length > 0 || app.nodes('JSXOpeningElement').some(addsProp))
}

export function whyMdxStays(project: Project, page: string): string | undefined {
  const text = project.text(page)
  if (text === undefined || project.errorOf(page)) return 'It cannot be read.'
  const name = [...project.exportNames(page)].find((exported) => PAGE_EXPORT.test(exported))
  const [importer] = project.importersOf(page)
  if (name) return `It exports \`${name}\`.`
  if (importer) return `${importer} imports it.`
  const code = withoutShownCode(text)
  if (
    NAMES_FILE.test(code) ||
    (HAS_IMAGE_FILE.test(code) && configImportsOf(project).some((plugin) => IMAGE_PLUGIN.test(plugin)))
  )
    return 'It names a file by a relative path, outside its imports.'
  return (
    whyAllStay(project) ??
    (MAY_READ_PROPS.test(code) && mayGiveProps(project) ? 'It may read props from `_app`.' : undefined)
  )
}
