import * as navigation from 'next/navigation'

export default function Moved() {
  navigation.redirect('/boats')
}
