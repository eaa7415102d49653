import React from 'react'

const { createContext } = React

export const Theme = createContext('light')

export const COLOUR = 'red'
