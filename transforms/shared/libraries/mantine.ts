import type { Project } from '../../../lib/project/model.js'
import { bindingsFrom } from '../../../lib/source/imported.js'
import { helperPath } from '../helpers/locate.js'
import type { Rewrite } from '../helpers/rewrite.js'
import type { Library } from './library.js'

const REGISTRY = 'app-router/mantine-registry'

/** Only Mantine 5 and 6 have these packages. Later versions have plain stylesheets. */
function isCollectedByDocument(project: Project): boolean {
  const reached = project.reachedFrom(project.documentFile ? [project.documentFile] : [])
  return [...reached].some((path) =>
    project.importsOf(path).some(({ specifier }) => /^@mantine\/(next|ssr)$/.test(specifier)),
  )
}

/** Mantine reads its cache from its own provider, and not from Emotion's. */
function adaptStyleProviders(rewrite: Rewrite): void {
  const { project, file, imports } = rewrite
  for (const { binding, name } of bindingsFrom(file, '@mantine/core')) {
    if (name !== 'MantineProvider' || binding.kind !== 'import' || !isCollectedByDocument(project)) continue
    imports.remove(binding)
    rewrite.helper(REGISTRY, name, { local: binding.name })
  }
}

export const mantine: Library = {
  packages: ['@mantine/core'],
  styleCollectors: /^@mantine\/(next|ssr)#(createGetInitialProps|createStylesServer|ServerStyles)$/,
  adaptStyleProviders,
  styleRegistry: {
    helper: REGISTRY,
    component: 'MantineProvider',
    // An app that has a provider of its own has the helper by now.
    isUsedIn: (project) => !project.has(helperPath(project, REGISTRY)) && isCollectedByDocument(project),
  },
}
