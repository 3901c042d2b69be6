# A ship on the sea wall, the planet under it, and a station for it to fly to. The ship and the station
# are given their rooms by the frontierspace plugin. Coordinates are in kilometres.
rooms:
  sea-wall:
    name: The Sea Wall
    desc: >
      The marsh ends at a bank of old stone, scorched black in a neat circle. Far overhead a bright
      speck crosses the sky against the wind. Nobody would stop you if you were to |wboard|n.
    exits:
      south: marsh

exits:
  to-sea-wall: { name: north, location: marsh, to: sea-wall }

things:
  earth:
    name: Earth
    typeclass: frontierspace:Planet
    attributes: { entrance: !ref sea-wall }

  halfway-house:
    name: Halfway House
    typeclass: frontierspace:Station
    attributes: { coords: [12, 9, 2] }

  petrel:
    name: Petrel
    typeclass: frontierspace:Ship
    location: sea-wall
    desc: She is the size of a coal barge, and has been tarred like one, out of habit.
    attributes: { hullClass: courier, berth: !ref earth }
