import { reachedByMoves, type Pass } from '../pass.js'
import { findSpecialFile } from '../paths.js'
import { importHelper, importsHead, mountProvider } from './helper.js'

export const convertHead: Pass = (stage) => {
  const { project } = stage
  const users = [...reachedByMoves(stage)].filter((path) => importsHead(project, path))
  const layout = findSpecialFile(project, stage.root, 'layout')
  if (users.length === 0 || !layout) return {}
  const swapped = users.flatMap((path) => importHelper(project, project.source(path)!))
  const mounted = mountProvider(project.with(swapped), layout, new Map()) ?? []
  return { changes: [...swapped.filter(({ path }) => !mounted.some((item) => item.path === path)), ...mounted] }
}
