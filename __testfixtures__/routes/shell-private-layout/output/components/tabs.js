'use client'

import { getLayout as getSiteLayout } from './site'

// Shown on each account page.
export const Tabs = ({ children }) => <section>{children}</section>

export const getLayout = (page) => getSiteLayout(<Tabs>{page}</Tabs>)
