'use client'

// This folder's Link with no prefetch, for links whose href may be anything.
// To prefetch a route handler, or a per-request page under pages/, the App Router runs it: that can sign a visitor out.
import { forwardRef } from 'react'
import type { ComponentPropsWithoutRef } from 'react'
import BaseLink from './link'

export { useLinkStatus } from './link'
export type { LinkProps } from 'next/link'

const Link = forwardRef<HTMLAnchorElement, ComponentPropsWithoutRef<typeof BaseLink>>(function Link(props, ref) {
  return <BaseLink {...props} prefetch={false} ref={ref} />
})

export default Link
