import { useRouter } from 'next/router'

export default function Clicked() {
  const { id } = useRouter().query
  const remember = () => localStorage.setItem('last', id)
  return <button onClick={remember}>Remember</button>
}
