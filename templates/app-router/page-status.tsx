// A redirect or a 404 sets the status only if the server renders the page at once, which below a gate or a Suspense
// boundary it does not. The root layout's <PageStatus /> is below neither, and throws what the page threw.
import { cache } from 'react'
import type { FC, ReactNode } from 'react'
import { OnlyOnServer } from './only-on-server'

const thisRequest = cache((): { page?: Promise<unknown> } => ({}))

/** For a page that can redirect or answer 404. */
export function withStatus<Props>(Page: (props: Props) => ReactNode | Promise<ReactNode>) {
  return function PageWithStatus(props: Props): Promise<ReactNode> {
    const page = new Promise<ReactNode>((resolve) => resolve(Page(props)))
    thisRequest().page = page
    return page
  }
}

async function awaitPage(): Promise<null> {
  const request = thisRequest()
  // Next.js starts a layout and its page together. After this pause, the page has begun.
  await new Promise((resolve) => setTimeout(resolve))
  await request.page
  return null
}

// Older types of React take no async component.
const Outcome = awaitPage as unknown as FC

/** In the browser the page itself acts, once it is let through. */
export const PageStatus: FC = () => (
  <OnlyOnServer>
    <Outcome />
  </OnlyOnServer>
)
