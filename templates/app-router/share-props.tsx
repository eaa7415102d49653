// Takes the props of a page to the root layout, so that the shell has them in the served HTML.
import { cache } from 'react'
import type { ComponentType, FC, ReactElement, ReactNode } from 'react'
import { PagePropsProvider, SharedProps } from './page-props'

const thisRequest = cache((): { loading?: Promise<unknown>; isTooLate?: boolean } => ({}))

/** A page must call this before it awaits anything. */
export function shareProps<Props>(load: () => Promise<Props>): Promise<Props> {
  // After the root layout has gone on, the shell gets them only in the browser.
  if (thisRequest().isTooLate) console.error('The HTML lacks the page props.')
  return (thisRequest().loading = load())
}

/** Renders a page with its props, and passes them up. */
export async function renderSharing<Props extends object>(
  Page: ComponentType<Props>,
  loading: Promise<Props>,
): Promise<ReactElement> {
  const props = await shareProps(() => loading)
  return (
    <SharedProps value={props}>
      <Page {...props} />
    </SharedProps>
  )
}

interface RootProps {
  keepsLast?: boolean
  children: ReactNode
}

async function AwaitPageProps(rootProps: RootProps): Promise<ReactElement> {
  const request = thisRequest()
  // Next.js starts a layout and its page together. After this pause, a page that shares its props has said so.
  await new Promise((resolve) => setTimeout(resolve))
  request.isTooLate = true
  // A redirect, a 404 or an error is the page's to throw.
  const props = await request.loading?.catch(() => undefined)
  return <PagePropsProvider {...rootProps} initial={props ?? {}} />
}

// Older types of React take no async component.
export const PagePropsRoot = AwaitPageProps as unknown as FC<RootProps>
