'use client'

import {
  DefaultSeo as OriginalDefaultSeo,
  LogoJsonLd as OriginalLogoJsonLd,
  NextSeo as OriginalNextSeo,
} from 'next-seo'
import { Fragment, isValidElement } from 'react'
import Head from './app-router/head'

// The components of next-seo have no state, and end in next/head, which does nothing under app/.
// This renders one down to there, where the tags are its children.
function expand(node) {
  if (!isValidElement(node) || typeof node.type === 'string') return node
  const { type, props } = node
  if (type === Fragment) return expand(props.children)
  if (props.children) return <Head>{props.children}</Head>
  return expand(type(props))
}

function withOwnHead(Original) {
  return function Seo(props) {
    return <>{expand(<Original {...props} />)}</>
  }
}

export const DefaultSeo = withOwnHead(OriginalDefaultSeo)
export const LogoJsonLd = withOwnHead(OriginalLogoJsonLd)
export const NextSeo = withOwnHead(OriginalNextSeo)
