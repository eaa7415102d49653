'use client'

import { Button } from '../../components/button'
import { useList } from '../../state/use-list'

export default function OwnList() {
  const { list, push } = useList()
  return <Button onPress={() => push('tea')}>{list.length}</Button>
}
