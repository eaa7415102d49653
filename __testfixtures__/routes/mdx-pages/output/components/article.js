import { useState } from 'react'
import Head from '../lib/app-router/head'

export function Article({ title, children }) {
  const [likes, setLikes] = useState(0)
  return (
    <article>
      <Head>
        <title>{title}</title>
      </Head>
      {children}
      <button onClick={() => setLikes(likes + 1)}>{likes}</button>
    </article>
  )
}
