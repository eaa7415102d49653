import HelpWithRouter from './help-with-router'

export const dynamic = 'force-dynamic'

export default function Page() {
  return <HelpWithRouter />
}
