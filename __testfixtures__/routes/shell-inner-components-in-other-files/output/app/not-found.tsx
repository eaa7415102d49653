import type { Metadata } from 'next'

export const metadata: Metadata = {
  title: '404: This page could not be found',
}

export { default } from './not-found-with-layout'
