// Loaded into each app's server, to tell the test how much of its heap is in use.
process.on('message', () => {
  gc!()
  // Some of what has ended is let go only by a callback of the first collection.
  setTimeout(() => {
    gc!()
    process.send!(process.memoryUsage().heapUsed)
  }, 100)
})
// A test run that is killed must not leave its server behind.
process.on('disconnect', () => process.exit())
