import Link from 'next/link'

export const Button = () => (
  <p>
    <Link href="/d" legacyBehavior>
      <a>Styled by the rule below</a>
    </Link>
    <style jsx>{'a { color: red }'}</style>
  </p>
)
