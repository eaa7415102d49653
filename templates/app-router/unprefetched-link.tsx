'use client'

// next/link with no prefetch, for links whose href may be anything.
// To prefetch a route handler, or a per-request page under pages/, the App Router runs it: that can sign a visitor out.
import NextLink from 'next/link'
import { forwardRef } from 'react'
import type { ComponentPropsWithoutRef } from 'react'

export { useLinkStatus } from 'next/link'
export type { LinkProps } from 'next/link'

const Link = forwardRef<HTMLAnchorElement, ComponentPropsWithoutRef<typeof NextLink>>(function Link(props, ref) {
  return <NextLink {...props} prefetch={false} ref={ref} />
})

export default Link as typeof NextLink
