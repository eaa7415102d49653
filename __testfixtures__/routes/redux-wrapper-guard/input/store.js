import { createWrapper } from 'next-redux-wrapper'
import { createStore } from 'redux'

export const wrapper = createWrapper(() => createStore((state = {}, action) => action.payload ?? state))
