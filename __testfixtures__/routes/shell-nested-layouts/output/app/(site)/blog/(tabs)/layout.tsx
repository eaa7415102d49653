import type { ReactNode } from 'react'
import { Tabs } from '../../../../components/site'

export default function TabsLayout({ children }: { children: ReactNode }) {
  return (
    <Tabs title="Blog">
      <>{children}</>
    </Tabs>
  )
}
