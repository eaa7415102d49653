// What the app asks of the navigation helpers, read from its converted code. `templates/facts.ts` says what each means.
import { valueAt } from '../../../lib/analysis/value.js'
import { nodesWithKey } from '../../../lib/analysis/written.js'
import type { Project } from '../../../lib/project/model.js'
import { attributeName, attributeOf, hasSpread } from '../../../lib/source/attributes.js'
import { keyName, memberOn, parentOf } from '../../../lib/source/tree.js'
import { isHelperFile } from '../helpers/locate.js'
import type { Helper } from '../helpers/templates.js'
import { isOfAnyHelper, valuesOf } from './app-values.js'
import { handedLinkProps } from './handed-link-props.js'
import { helperReferences, sourcesUsing, usersOfHelper } from './helper-uses.js'
import { hrefsOf, propsOf } from './link-props.js'
import { isUrlObject, mayBeRoutePattern, mayLeadToApi } from './links.js'
import { listeningOf } from './listeners.js'
import { eventsOfPackages } from './listening-packages.js'
import { renderingOf } from './per-request.js'
import { isFinished, isHelperPush, mayPushToSameUrl, pushesIn } from './pushes.js'
import { hasTypedRoutes } from './settings.js'
import { isSimpleUrl } from './simple-url.js'
import { isString } from './value-types.js'
import { ANY_MEMBER, membersOfWholeRouter } from './whole-router.js'

type Fact = (project: Project) => boolean

/** Several helpers, and several facts, ask the same question of one project. */
function once<Answer>(ask: (project: Project) => Answer): (project: Project) => Answer {
  const answers = new WeakMap<Project, Answer>()
  return (project) => {
    if (!answers.has(project)) answers.set(project, ask(project))
    return answers.get(project)!
  }
}

const imports = (project: Project, helper: Helper, ...names: string[]): boolean =>
  usersOfHelper(project, helper, ...names).length > 0

const LINKS: Helper[] = ['navigation/link', 'navigation/link-without-prefetch']
const URL_STATE = ['pathname', 'route', 'query', 'asPath', 'isReady']

const listening = once(listeningOf)
const packageEvents = once(eventsOfPackages)
const wholeMembers = once(membersOfWholeRouter)

const hasLiveRouter: Fact = (project) => imports(project, 'navigation/compat-router', 'liveRouter')

const needsWholeRouter: Fact = (project) =>
  hasLiveRouter(project) || [...wholeMembers(project)].some((member) => !URL_STATE.includes(member))

export const feedsPackages: Fact = (project) => packageEvents(project).size > 0

const hasProgressPackage: Fact = (project) => packageEvents(project).has('routeChangeStart')

/** The loader, the optimistic pathname and a package's progress bar listen for a start, and exist only under `app/`. */
export const hasPendingUi: Fact = (project) =>
  hasProgressPackage(project) ||
  (['app-router/navigation-loader', 'navigation/optimistic', 'navigation/optimistic-route'] as const).some((helper) =>
    imports(project, helper),
  )

/** Whether the app has the emitter in its hands. Until then, its listeners are the Pages Router's. */
export const usesEmitter: Fact = (project) =>
  imports(project, 'navigation/events') ||
  hasLiveRouter(project) ||
  ['events', 'beforePopState', ANY_MEMBER].some((member) => wholeMembers(project).has(member))

export const listensForStart: Fact = (project) => usesEmitter(project) && listening(project).hearsStart

const hearsStart: Fact = (project) => hasPendingUi(project) || listensForStart(project)

const helperPushes = once((project) =>
  sourcesUsing(project, 'navigation/router')
    .flatMap((file) => pushesIn(valuesOf(project), file))
    .filter(isHelperPush),
)

const filesWithKey = (project: Project, key: string): string[] =>
  project.sourceFilesMatching(new RegExp(`\\b${key}\\b`)).filter((path) => {
    const file = isHelperFile(project, path) ? undefined : project.source(path)
    return (
      !!file &&
      (nodesWithKey(file, new RegExp(`^${key}$`)).length > 0 ||
        file.nodes('JSXAttribute').some((attribute) => attributeName(attribute) === key))
    )
  })

const shallowFiles = once((project) => filesWithKey(project, 'shallow'))

const usesShallow: Fact = (project) => shallowFiles(project).length > 0

const readsShallow: Fact = (project) =>
  usesShallow(project) && (feedsPackages(project) || (usesEmitter(project) && listening(project).readsDetails))

const isShallowWithData: Fact = (project) =>
  shallowFiles(project)
    .flatMap((path) => project.routesReaching(path))
    .some((route) => route.router === 'pages' || renderingOf(project, route) !== 'prerendered')

const resolvesPushes = once(
  (project) =>
    needsWholeRouter(project) ||
    helperPushes(project).some((push) => push.method !== 'prefetch' && !isFinished(valuesOf(project), push)),
)

/** A string such as '/books/[id]?id=7', whose param the Pages Router fills from its search. */
const MAY_FILL_STRING = /\/\[[^\]\n]+\][^'"`\n]*(\?|\$\{|['"`] *\+)/

/** What the links that the helper renders are given. */
const links = once((project) => {
  const values = valuesOf(project)
  const handed = handedLinkProps(project)
  const references = LINKS.flatMap((helper) => helperReferences(project, helper, 'default'))
  const tags = references.flatMap(({ file, node }) => {
    const tag = parentOf(node)!
    return tag.type === 'JSXOpeningElement' ? [{ file, tag }] : []
  })
  const isHandedOut =
    references.some(({ node }) => !/^(JSX(Opening|Closing)Element|TSTypeQuery)$/.test(parentOf(node)!.type)) ||
    LINKS.flatMap((helper) => usersOfHelper(project, helper)).some(
      (path) => !references.some(({ file }) => file.path === path),
    )
  const props = tags.map(({ file, tag }) => propsOf(values, file, tag, handed))
  const hrefs = tags.flatMap(({ file, tag }) => hrefsOf(values, file, tag))
  const isOpen =
    props.some(({ mayBeForPages }) => mayBeForPages) ||
    (isHandedOut && (handed.mayReachAnyLink() || handed.reachesExportedLink()))
  const mayGetObjects =
    isHandedOut ||
    tags.some(({ tag }) => hasSpread(tag)) ||
    hrefs.some((href) => !isUrlObject(href) && !isOfAnyHelper(href) && !isString(values, href))
  return {
    areFormatted: isOpen || props.some(({ isForPages }) => isForPages) || hrefs.some(isUrlObject),
    areSimple:
      (!isOpen || project.sourceFilesMatching(MAY_FILL_STRING).every((path) => isHelperFile(project, path))) &&
      !mayGetObjects &&
      !tags.some(({ tag }) => attributeOf(tag, 'as')) &&
      hrefs.every((href) => (isUrlObject(href) ? isSimpleUrl(values, href) : !mayBeRoutePattern(values, href))),
    areStrings: !isOpen && !hrefs.some(isUrlObject),
    areRelative: (isOpen && mayGetObjects) || props.some(({ isRelative }) => isRelative),
    leadToApi: (isOpen && handed.mayLeadToApi()) || hrefs.some((href) => mayLeadToApi(values, href)),
  }
})

const mayCancel: Fact = (project) => usesEmitter(project) && listening(project).mayCancel

const linkNavigates: Fact = (project) => mayCancel(project) || usesShallow(project) || links(project).leadToApi

const hasSingleton: Fact = (project) => imports(project, 'navigation/router', 'Router') || hasLiveRouter(project)

/** Whether the root layout must render `<NavigationTracker />`. */
export const needsTracker: Fact = (project) =>
  hasPendingUi(project) ||
  feedsPackages(project) ||
  usesEmitter(project) ||
  hasSingleton(project) ||
  resolvesPushes(project) ||
  ([...LINKS, 'navigation/router' as const].some((helper) => imports(project, helper)) && usesShallow(project))

export const needsBridge: Fact = (project) => imports(project, 'navigation/events') || hasSingleton(project)

export const NAVIGATION_FACTS: Record<string, Fact> = {
  HAS_TRAILING_SLASH: ({ config, routes }) =>
    config.trailingSlash || config.unreadable.some(({ setting }) => setting === 'trailingSlash') || routes.length === 0,
  MUST_REFRESH_SAME_URL: (project) =>
    parseInt(project.nextVersion ?? '15') < 16 &&
    (needsWholeRouter(project) ||
      sourcesUsing(project, 'navigation/router').some((file) => mayPushToSameUrl(project, file))),
  HAS_TRACKER: (project) => needsTracker(project) || imports(project, 'navigation/tracker'),
  HAS_PROGRESS_PACKAGE: hasProgressPackage,
  PACKAGE_HEARS_HASH: (project) => packageEvents(project).has('hashChangeComplete'),
  HAS_LISTENERS: (project) => hasPendingUi(project) || feedsPackages(project) || usesEmitter(project),
  HEARS_START: hearsStart,
  HEARS_ERRORS: (project) =>
    hasPendingUi(project) || mayCancel(project) || (usesEmitter(project) && listening(project).hearsErrors),
  HEARS_EVERY_EVENT: (project) => usesEmitter(project) && listening(project).hearsEveryEvent,
  GUARDS_BACK: (project) => usesEmitter(project) && listening(project).guardsBack,
  MAY_CANCEL: mayCancel,
  USES_SHALLOW: usesShallow,
  READS_SHALLOW: readsShallow,
  MARKS_SHALLOW: (project) => readsShallow(project) || isShallowWithData(project),
  RESTORES_URL: (project) => mayCancel(project) && filesWithKey(project, 'pushState').length > 0,
  HAS_SINGLETON: hasSingleton,
  SINGLETON_DOES_MORE: (project) =>
    helperReferences(project, 'navigation/router', 'Router').some(
      ({ node }) => !/^(push|replace)$/.test(keyName(memberOn(node) ?? node) ?? ''),
    ),
  CALLS_PREFETCH: (project) => helperPushes(project).some(({ method }) => method === 'prefetch'),
  RESOLVES_PUSHES: resolvesPushes,
  LEADS_TO_API: (project) =>
    needsWholeRouter(project) ||
    links(project).leadToApi ||
    helperPushes(project).some(({ file, url }) => mayLeadToApi(valuesOf(project), valueAt(file, url))),
  NEEDS_WHOLE_ROUTER: needsWholeRouter,
  LINK_NAVIGATES: linkNavigates,
  LINK_GETS_ONLY_STRINGS: (project) =>
    linkNavigates(project) && links(project).areSimple && links(project).areStrings && !hasTypedRoutes(project),
  FORMATS_HREFS: (project) => linkNavigates(project) || links(project).areFormatted || !hearsStart(project),
  TAKES_ANY_HREF: (project) => !links(project).areSimple,
  RESOLVES_HREFS: (project) => links(project).areRelative,
  READS_LINK_STATUS: (project) =>
    LINKS.some((helper) => imports(project, helper, 'useLinkStatus')) || imports(project, 'app-router/link-hint'),
}
