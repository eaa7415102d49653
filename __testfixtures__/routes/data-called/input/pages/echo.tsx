import type { NextPage } from 'next'

const Echo: NextPage<{ word: string }> = ({ word }) => <p>{word}</p>

Echo.getInitialProps = ({ query }) => ({ word: String(query.word) })

export default Echo
