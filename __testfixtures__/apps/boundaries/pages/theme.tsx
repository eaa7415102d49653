import { themeLabel, useTheme } from '../lib/theme'

export const getStaticProps = async () => ({ props: { label: themeLabel() } })

export default function ThemePage({ label }: { label: string }) {
  return (
    <p>
      {label} is {useTheme()}
    </p>
  )
}
