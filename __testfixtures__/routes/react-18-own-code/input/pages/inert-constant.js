const ON = ''

export default function Page() {
  return <nav inert={ON} title={ON} />
}
