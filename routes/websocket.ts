import { defineSockets } from '@atomicjs/realtime'

export default defineSockets((sockets) => {
  // Without the middleware, guests can connect too, and join channels declared with sockets.public().
  sockets.route('/ws', { middleware: ['auth'] })

  // Reach one user's open pages from anywhere: app.broadcast(`users.${user.uuid}`, 'event', data)
  sockets.private('users.@uuid', (socket, { uuid }) => socket.userId === uuid)
})
