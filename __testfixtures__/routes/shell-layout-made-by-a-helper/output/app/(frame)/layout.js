import Frame from '../../components/frame'

export default function FrameLayout({ children }) {
  return <Frame title="Start">{children}</Frame>
}
