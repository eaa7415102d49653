import { useContext } from 'react'
import { Open } from '../lib/open'

export const Gate = ({ children }) => (useContext(Open) ? children : null)
