// What `withLocales` cannot keep as it was.
import { textsOf } from '../../../../lib/analysis/constants.js'
import { valueAt } from '../../../../lib/analysis/value.js'
import type { Project, Route } from '../../../../lib/project/model.js'
import { placeAt, placeOf } from '../../../../lib/project/place.js'
import { propertyValue } from '../../../../lib/source/tree.js'
import { valuesOf } from '../../../shared/next/app-values.js'
import { configRulesOf, type ConfigRule } from '../../../shared/next/config-rules.js'
import { configFilesMentioning, settingsOf } from '../../../shared/next/config.js'
import { Obstacle } from '../../../shared/next/obstacle.js'
import { mayLeadTo, targetsOf } from '../../../shared/next/url-targets.js'

/** As in `withLocales`: the destinations to which it adds no locale. */
const NO_PAGE = /^\/(api|_next)([/?]|$)|^[^?]*\.\w+(\?|$)/

function checkRewrite(project: Project, pages: Route[], rule: ConfigRule): void {
  const refusal = (message: string): Obstacle => new Obstacle('i18n', { file: rule.file, line: rule.line }, message)
  // Every page is a dynamic route now, and those come after the rewrites.
  const shadowed = pages.find(
    (page) =>
      page.params.length === 0 &&
      rule.sources.some((source) => source.start.startsWith('/') && mayLeadTo(source, page)),
  )
  if (shadowed && rule.comesAfterPages)
    throw refusal(`This rewrite would come before ${shadowed.id}. Keep that path out of its \`source\`.`)
  for (const target of targetsOf(valuesOf(project), rule.destination).filter(({ start }) => start.startsWith('/'))) {
    const isPage = pages.some(
      (page) => mayLeadTo(target, page) && (!NO_PAGE.test(target.start) || page.pattern === target.start),
    )
    if (isPage === NO_PAGE.test(target.start))
      throw refusal(
        isPage
          ? 'This rewrite leads to a page that is named like a file. Redirect instead.'
          : 'This rewrite leads to no page. For files, give its destination their extension.',
      )
  }
}

/** With `locale: false` a rule saw the default locale in front of every URL. Only one that spells a locale out can be kept. */
function checkRulesThatSeeLocale(project: Project, locales: string[]): void {
  const values = valuesOf(project)
  for (const file of configFilesMentioning(project, 'source')) {
    for (const rule of file.nodes('ObjectExpression')) {
      const source = propertyValue(rule, 'locale') && propertyValue(rule, 'source')
      if (source && !textsOf(values, valueAt(file, source)).every((text) => locales.includes(text.split('/')[1] ?? '')))
        throw new Obstacle(
          'i18n',
          placeOf(file, rule),
          'This rule sees the locale in the URL. Start its `source` with one locale, or take `locale: false` out.',
        )
    }
  }
}

/** Throws an `Obstacle` if the app's routes or rules would not work as before below a `[locale]` folder. */
export function checkRouting(project: Project, locales: string[]): void {
  const pages = project.routes.filter(({ router, kind }) => router === 'pages' && kind === 'page')
  const refusal = ({ file }: Route, message: string): Obstacle => new Obstacle('i18n', { file, line: 1 }, message)
  const namesake = pages.find(({ params }) => params.some(({ name }) => name === 'locale'))
  if (namesake) throw refusal(namesake, 'It has a param named `locale`. Give that another name.')
  const dynamic = project.routes.find(
    ({ router, pattern, params }) => router === 'app' && params.length > 0 && !pattern.startsWith('/api/'),
  )
  if (dynamic)
    throw refusal(
      dynamic,
      'Its URLs would be rewritten to the default locale. Put it below `app/api/`, or move it to `pages/`.',
    )

  const fallback = settingsOf(project, 'fallback').find(({ candidates }) =>
    valuesOf(project)
      .items(candidates)
      .some(({ node }) => node.type === 'ObjectExpression' && propertyValue(node, 'destination')),
  )
  if (fallback)
    throw new Obstacle(
      'i18n',
      placeAt(fallback),
      'No URL would reach a `fallback` rewrite. Give it a `source` that no page has, in `afterFiles`.',
    )
  checkRulesThatSeeLocale(project, locales)
  for (const rule of configRulesOf(project)) if (!rule.isRedirect) checkRewrite(project, pages, rule)
}
