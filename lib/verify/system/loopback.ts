import { once } from 'node:events'
import type { Server as HttpServer } from 'node:http'
import type { AddressInfo, Socket } from 'node:net'

export interface Server {
  origin: string
  stop: () => Promise<void>
  /** What it has printed, if it is a process. */
  output?: () => string
}

/** Has a server of this process listen on a free port. */
export async function listen(server: HttpServer, hostname: string): Promise<Server> {
  // `closeAllConnections` leaves out tunnels.
  const sockets = new Set<Socket>()
  server.on('connection', (socket) => sockets.add(socket.once('close', () => sockets.delete(socket))))
  await once(server.listen(0, hostname), 'listening')
  return {
    origin: `http://${hostname}:${(server.address() as AddressInfo).port}`,
    async stop() {
      for (const socket of sockets) socket.destroy()
      await new Promise((closed) => server.close(closed))
    },
  }
}
