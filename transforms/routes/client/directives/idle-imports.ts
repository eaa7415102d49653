import { originOfBinding } from '../../../../lib/source/imported.js'
import { packageKind } from '../../../shared/boundaries/packages.js'
import { Rewrite } from '../../../shared/helpers/rewrite.js'
import type { ProjectEditor } from '../modules/project-editor.js'
import { loadedOnServer } from './server-graph.js'

/** Next.js refuses `import { useState } from 'react'` in server code even where nothing uses it. */
export function dropIdleImports(editor: ProjectEditor): void {
  const { project, boundaries } = editor
  const texts = loadedOnServer(editor).flatMap((file): [string, string][] => {
    const idle = file.bindings.filter((binding) => {
      // eslint-disable-next-line local/no-meaning-from-text -- the classic JSX runtime looks up this name
      const isIdle = binding.kind === 'import' && binding.references.length === 0 && binding.name !== 'React'
      const origin = isIdle && originOfBinding(file, binding)
      if (!origin) return false
      const path = project.resolve(file.path, origin.source)
      // No tag renders this module's components, so none of them was given 'use client'.
      const hasComponents = !!path && (project.source(path)?.nodes('JSXElement').length ?? 0) > 0
      return path
        ? hasComponents || !!boundaries.loadFaultOf(path)
        : packageKind(project, origin.source, origin.name) === 'client'
    })
    const rewrite = new Rewrite(project, file)
    for (const binding of idle) rewrite.imports.remove(binding)
    return idle.length > 0 ? [[file.path, rewrite.finish()]] : []
  })
  editor.write(texts)
}
