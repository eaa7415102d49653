import Button from '@mui/material/Button'

export default function Home() {
  return <Button>Buy</Button>
}
