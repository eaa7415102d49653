import type { Project } from '../../../lib/project/model.js'

/**
 * Whether `pages/` holds a file that no move takes away, such as an API route or an image. While that folder and `app/`
 * both exist, Next.js types the hooks of next/navigation `| null`.
 */
export function hasLastingPagesFile(project: Project): boolean {
  const pages = project.routes.filter(({ kind }) => kind !== 'handler').map(({ file }) => file)
  const leaving = new Set([project.appFile, project.documentFile, ...pages])
  return project.filesStartingWith(`${project.sourceRoot}pages/`).some((path) => !leaving.has(path))
}
