import { renderToString } from 'react-dom/server'

export const getStaticProps = async () => ({ props: { html: renderToString(<b>Hi</b>) } })

export default ({ html }) => <pre>{html}</pre>
