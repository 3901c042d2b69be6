rooms:
  jetty:
    name: The Jetty
    start: true
    desc: The mail boat has gone, and left you with the gulls. The beach is all flat stones.
    exits:
      north: kitchen
  kitchen:
    name: The Kitchen
    desc: It is perfectly round, and so is the keeper's cat.
    exits:
      south: jetty
      up: gallery
  gallery:
    name: The Gallery
    desc: A rail, a long drop, and all the wind in the world.
    tags: [windy]
    exits:
      down: kitchen
