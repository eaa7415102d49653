import { Main } from '../components/Main'

// No script here touches documentElement, and nothing styles #__next or has a <style jsx>.
export default function RootLayout({ children }) {
  return (
    <html lang="en">
      <body>
        <Main>{children}</Main>
      </body>
    </html>
  )
}
