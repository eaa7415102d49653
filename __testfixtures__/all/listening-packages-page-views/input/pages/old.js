import NextNProgress from 'nextjs-progressbar'

export default function Old() {
  return <NextNProgress />
}
