declare module '*/content.mdx' {
  export default function Content(): React.ReactElement
}
