export const Share = ({ title }) => (
  <a href={`https://share.example/?t=${title}&u=${typeof window === 'undefined' ? '' : window.location.href}`}>Share</a>
)
