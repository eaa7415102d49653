import type { GetStaticProps } from 'next'
import { loadText } from '../../lib/texts'

interface Props {
  apology: string
}

const getStaticProps: GetStaticProps<Props> = async () => ({
  props: { apology: await loadText('apology') },
})

export const dynamic = 'force-static'

// The props of the error page, which fetches them when it is shown.
export async function GET() {
  const result = await getStaticProps({})
  return Response.json('props' in result ? result.props : {})
}
