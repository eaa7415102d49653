'use client'

import { trpc } from '../trpc'

// Wraps every page, in the place of pages/_app.
const Providers = ({ children }) => children

export default trpc.withTRPC(Providers)
