import { createStore } from 'redux'
import { HYDRATE, createWrapperV6 as createWrapper } from './lib/app-router/redux-wrapper'

const reducer = (state = { birds: [] }, action) => (action.type === HYDRATE ? action.payload : state)

export const wrapper = createWrapper(() => createStore(reducer))
