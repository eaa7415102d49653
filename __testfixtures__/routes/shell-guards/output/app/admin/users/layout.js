'use client'

import { Auth } from '../../../components/auth'
import { Desk } from '../../../components/frame'

export default function AuthLayout({ children }) {
  return (
    <Auth role="admin">
      <Desk>{children}</Desk>
    </Auth>
  )
}
