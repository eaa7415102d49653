import { useReducer } from 'react'

export const useToggle = () => useReducer((isOn) => !isOn, false)
