'use client'

import { trpc } from '../trpc'

const App = ({ children }) => children

export default trpc.withTRPC(App)
