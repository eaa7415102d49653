function Title({ text, size: level }) {
  return <p aria-level={level}>{text}</p>
}

Title.defaultProps = { text: 'About', size: 1 }

export default function About() {
  return <Title />
}
