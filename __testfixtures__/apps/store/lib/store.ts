import { createWrapper, HYDRATE } from 'next-redux-wrapper'
import { useSelector } from 'react-redux'
import { legacy_createStore as createStore, type UnknownAction } from 'redux'

export interface State {
  /** From the server. A store that two requests shared would have two. */
  seen: string[]
  /** From the browser. */
  clicks: number
  hydrations: number
}

function reducer(state: State = { seen: [], clicks: 0, hydrations: 0 }, action: UnknownAction): State {
  if (action.type === HYDRATE)
    return { ...state, seen: (action.payload as State).seen, hydrations: state.hydrations + 1 }
  if (action.type === 'see') return { ...state, seen: [...state.seen, String(action.name)] }
  return action.type === 'click' ? { ...state, clicks: state.clicks + 1 } : state
}

export const wrapper = createWrapper(() => createStore(reducer))

export const useSeen = () => useSelector((state: State) => state.seen.join() || 'nothing')
