# The first start builds what is here. After editing it, run `mudlark world plan`, then `apply`.
rooms:
  limbo:
    name: Limbo
    start: true
    desc: An empty place, from which a world can be dug.
    # exits:
    #   north: garden
  # garden:
  #   name: The Garden
  #   exits:
  #     south: limbo
