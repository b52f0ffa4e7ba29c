import { useStore } from 'keelstate/react'
import { getNews } from '../news'

export default function ReactNews() {
  return <output>{useStore(getNews())}</output>
}
