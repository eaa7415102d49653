import { LINT_OFF } from '../../lib/project/helper-marks.js'
import type { Project } from '../../lib/project/model.js'
import type { Step } from '../../lib/run/step.js'
import { renderHelper } from '../shared/helpers/install.js'
import { helperPath, isHelperFile } from '../shared/helpers/locate.js'
import { GROUPS, templatesOf, type Helper } from '../shared/helpers/templates.js'

const IMPORT = /^(?:import\s[^'"]*['"][^'"]+['"]|export \{[^}]*\})/gm

/** Drops what a formatter or an import sorter may change. */
function withoutLayout(text: string): string {
  const words = (text.match(IMPORT) ?? []).flatMap((statement) => statement.split(/[\s{},'"]+/))
  const imported = [...new Set(words)].sort()
  return (imported.join('') + text.replace(IMPORT, '').replace(LINT_OFF, '')).replace(/[\s;,()'"|]/g, '')
}

function isUnedited(project: Project, helper: Helper): boolean {
  // The lists of routes are ours to fill.
  const comparable = (text: string): string =>
    withoutLayout(text.replace(/(_ROUTES[^=\n]*=\s*)\[[^]*?\]\s*;?\s*$/gm, '$1'))
  return comparable(project.text(helperPath(project, helper)) ?? '') === comparable(renderHelper(project, helper).text)
}

/** Removes the helpers that nothing imports any more, unless they were edited. */
export const unusedHelpersStep: Step = {
  transforms: ['routes'],
  run({ project }) {
    const helpers = GROUPS.flatMap((group) => templatesOf(group).map(({ name }): Helper => `${group}/${name}`))
    const written = helpers.filter((helper) => project.has(helperPath(project, helper)))
    // Until a route moves, the tracker waits for a root layout.
    const isKept = (helper: Helper): boolean => !isUnedited(project, helper) || project.rootLayouts.length === 0
    const used = new Set([
      ...project.sourceFiles.filter((path) => !isHelperFile(project, path)),
      ...written.filter(isKept).map((helper) => helperPath(project, helper)),
      ...project.files.filter((path) => path.endsWith('.mdx')),
    ])
    for (const path of used) for (const { target } of project.importsOf(path)) if (target) used.add(target)
    const unused = written.map((helper) => helperPath(project, helper)).filter((path) => !used.has(path))
    return { changes: unused.map((path) => ({ path })), findings: [] }
  },
}
