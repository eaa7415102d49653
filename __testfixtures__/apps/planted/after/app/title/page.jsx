export const dynamic = 'force-dynamic'
export const metadata = { title: 'Shop' }

export default function Hours() {}
