// The requests that a call makes in the app's other functions, wherever those are defined.
import type * as t from '@babel/types'
import { beside, isWrittenOut, type Value } from '../../../lib/analysis/value.js'
import type { Values } from '../../../lib/analysis/values.js'
import { isImported } from '../../../lib/source/imported.js'
import { isCall, isFunction, type Call } from '../../../lib/source/tree.js'
import { callsIn } from './effect.js'
import { kindByMethod, requestOf, type Caller, type Request } from './requests.js'
import { actionWordOf } from './side-effects.js'

/** A request, and the code that makes it. */
export interface PlacedRequest {
  caller: Caller
  request: Request
}

/** An action creator of Redux Toolkit stands for the function that it runs. */
function functionsOf(values: Values, at: Value, callee: t.Node): Value[] {
  return values.of(at, callee).flatMap((value) => {
    if (isWrittenOut(value)) return isFunction(value.node) ? value : []
    const { file, node } = value
    const isThunk = isCall(node) && isImported(file, node.callee, '@reduxjs/toolkit', 'createAsyncThunk')
    return isThunk && node.arguments[1] ? functionsOf(values, value, node.arguments[1]) : []
  })
}

/** The call itself if it is a request, or else those of the functions that it leads to. A package is not entered. */
export function requestsBehind(caller: Caller, call: Call, seen = new Set<t.Node>()): PlacedRequest[] {
  const { values } = caller
  const request = requestOf(caller, call)
  if (request) return [{ caller, request }]
  if (seen.has(call)) return []
  seen.add(call)
  const at = beside(caller, call)
  return functionsOf(values, at, call.callee).flatMap((fn) => {
    const { file, args } = values.entered(fn, at, call)
    return callsIn(file, fn.node).flatMap((inner) => requestsBehind({ file, args, values }, inner, seen))
  })
}

export function mayChangeSomething({ caller, request }: PlacedRequest): boolean {
  const [url] = request.call.arguments
  return request.kind === 'write' || kindByMethod(caller, request) !== 'read' || (!!url && !!actionWordOf(caller, url))
}
