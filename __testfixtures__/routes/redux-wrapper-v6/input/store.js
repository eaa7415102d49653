import { createWrapper, HYDRATE } from 'next-redux-wrapper'
import { createStore } from 'redux'

const reducer = (state = { birds: [] }, action) => (action.type === HYDRATE ? action.payload : state)

export const wrapper = createWrapper(() => createStore(reducer))
