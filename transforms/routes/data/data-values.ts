import { isWrittenOut, type Value } from '../../../lib/analysis/value.js'
import type { Values, ValuesOptions } from '../../../lib/analysis/values.js'
import type { Project } from '../../../lib/project/model.js'
import { LIBRARIES } from '../../shared/libraries/index.js'
import { valuesOf } from '../../shared/next/app-values.js'

/** As `valuesOf`, and a library's wrapper stands for the function inside it: `wrapper.getServerSideProps(load)` is `load`. */
export function dataValuesOf(project: Project, otherResult?: ValuesOptions['resultOfCall']): Values {
  return valuesOf(project, {
    resultOfCall(values, at, call) {
      const wrapping = LIBRARIES.map((item) => item.wrapsDataFunction?.(project, at.file, call)).find(Boolean)
      if (!wrapping || !call.arguments[0]) return otherResult?.(values, at, call)
      const callbacks = values.of(at, call.arguments[0])
      return wrapping.isCurried ? callbacks.flatMap((callback) => values.results(callback)) : callbacks
    },
  })
}

export const isObjectLiteral = (value: Value): boolean => isWrittenOut(value) && value.node.type === 'ObjectExpression'
