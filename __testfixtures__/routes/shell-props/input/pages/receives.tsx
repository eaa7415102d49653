export default function Greeting({ locale }: { locale: string }) {
  return <p>{locale}</p>
}
