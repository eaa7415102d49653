'use client'

import { AppRouterCacheProvider } from '@mui/material-nextjs/v15-appRouter'

// Wraps every page, in the place of pages/_app.
export default function Providers({ children }) {
  return (
    <AppRouterCacheProvider options={{ prepend: true }}>
      {children}
    </AppRouterCacheProvider>
  )
}
