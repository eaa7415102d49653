const Tag = (props) => <b {...props} />
Object.assign(Tag, { defaultProps: { title: 'New' } })

export default function Page() {
  return <Tag />
}
