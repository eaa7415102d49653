import * as Next from 'next/document'
import { Main } from '../components/Main'

// No script here touches documentElement, and nothing styles #__next or has a <style jsx>.
export default function Document() {
  return (
    <Next.Html lang="en">
      <Next.Head />
      <body>
        <Main>
          <Next.Main />
        </Main>
        <Next.NextScript />
      </body>
    </Next.Html>
  )
}
