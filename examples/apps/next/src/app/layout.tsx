import Link from 'next/link'
import type { ReactNode } from 'react'

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html>
      <body>
        <Link href="/?user=Grace">Grace</Link>
        {children}
      </body>
    </html>
  )
}
