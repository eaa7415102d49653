import type { GetServerSideProps } from 'next'
import { readShift } from '../../badge'

interface Props {
  text: string
}

export const getServerSideProps: GetServerSideProps<Props> = async (context) => {
  return { props: { text: `${readShift(context)} on ${String(context.query.day)}` } }
}

export default function Shift({ text }: Props) {
  return <p>{text}</p>
}
