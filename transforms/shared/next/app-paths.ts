import type { Project } from '../../../lib/project/model.js'

/** The entry of `pageExtensions` that makes the file a page: `tsx`, or `page.tsx`. */
export function pageExtensionOf({ config }: Project, path: string): string | undefined {
  return config.pageExtensions.toSorted((a, b) => b.length - a.length).find((item) => path.endsWith(`.${item}`))
}

/** The path of a new file that Next.js knows by name, such as `layout`, in the language of the app. */
export function specialFile(project: Project, folder: string, name: string): string {
  const examples = [project.appFile, ...project.routes.map(({ file }) => file)]
  const used = examples.flatMap((file) => (file && pageExtensionOf(project, file)) ?? [])
  const canHoldJsx = project.isTypeScript ? /tsx$/ : /jsx?$/
  const extensions = [...used, ...project.config.pageExtensions]
  const extension =
    extensions.find((item) => canHoldJsx.test(item)) ?? extensions.find((item) => /(tsx|jsx?)$/.test(item))
  return `${folder}/${name}.${extension ?? 'js'}`
}

/** The file of that name in the folder, if there is one. */
export function findSpecialFile(project: Project, folder: string, name: string): string | undefined {
  return project.config.pageExtensions.map((item) => `${folder}/${name}.${item}`).find((path) => project.has(path))
}

export const appFolderOf = (project: Project): string => `${project.sourceRoot}app`
