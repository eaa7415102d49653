export default function FrameLayout({ children }) {
  return <div className="frame">{children}</div>
}
