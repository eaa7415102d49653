'use client'

import { AppRouterCacheProvider } from '@mui/material-nextjs/v15-appRouter'

export default function App({ children }) {
  return (
    <AppRouterCacheProvider options={{ prepend: true }}>
      {children}
    </AppRouterCacheProvider>
  )
}
