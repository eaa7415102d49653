import Link from 'next/link'

export default () => <Link href="/gallery?photo=1" as="/photos/1" />
