export const generateStaticParams = () => [{ id: '1' }]

export default function Post() {
  return <h1>Post</h1>
}
