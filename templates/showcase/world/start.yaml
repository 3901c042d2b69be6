# A bend of a tidal river. The first start builds it; after an edit, run `mudlark world apply`.
rooms:
  stairs:
    name: Pelican Stairs
    start: true
    desc: >
      Stone steps, hollowed by three centuries of boots, go down between two warehouses into the smell
      of the river. A lamp leans out from the wall. Someone has chalked under it: "type |whelp tour|n".
    exits:
      down: foreshore
      north: lane

  foreshore:
    name: The Foreshore
    desc: >
      The tide has gone out and left its change behind. Grey mud shines to the water's edge, stuck all
      over with pipe stems, oyster shells and things that might be worth the bending.
    exits:
      up: stairs

  lane:
    name: Cinnamon Lane
    desc: >
      The lane is just wide enough for one cart or two arguments. A chandler's window glows on the east
      side; to the west a green door stands ajar in a long wall. Northward the houses give out.
    exits:
      south: stairs
      east: chandlery
      west: garden
      north: marsh

  chandlery:
    name: The Chandlery
    desc: >
      Rope, tallow and tar, stacked to a ceiling that nobody has seen for years. The counter is a hatch
      cover from a ship that no longer needs it. You could |wtalk|n to the chandler.
    exits:
      west: lane

  garden:
    name: The Walled Garden
    typeclass: garden:Garden
    desc: >
      Old brick keeps the wind out and the afternoon in. The beds are dug and raked and perfectly empty,
      as if waiting for someone to |wplant|n something. (Try |wplant --help|n.)
    exits:
      east: lane

  marsh:
    name: The Marsh
    desc: >
      Reeds, and a great deal of sky. The path is a matter of opinion. In the mud are the prints of bare
      feet going out, and of something else coming back. A chimney stands up to the east,
      and to the north something gleams on the sea wall.
    exits:
      south: lane
      east: pumphouse

  pumphouse:
    name: The Pumping House
    desc: >
      The great beam engine has been cold for years, but someone still polishes the brass. Every lever
      has a label, and every label has fallen off.
    exits:
      west: marsh

things:
  chandler:
    name: chandler
    typeclass: shop:Shopkeeper
    location: chandlery
    desc: She has a pencil behind each ear, and has already added you up.
    attributes:
      wares: { candle: 1, rope: 2, lantern: 3 }

  button:
    name: red button
    typeclass: button:RedButton
    location: pumphouse
    desc: It is large, red, and worn smooth by people who knew better. You could |wpush|n it.

  wolf-print:
    name: paw print
    typeclass: werewolves:PawPrint
    location: marsh
    desc: It is full of rainwater. They say that whoever should |wdrink|n from one is never the same.

  penny-1: { prototype: penny, location: foreshore }
  penny-2: { prototype: penny, location: foreshore }
  penny-3: { prototype: penny, location: foreshore }
  pipe:
    name: clay pipe
    location: foreshore
    desc: Whole, which is rare. There is a thumbprint baked into the bowl.

prototypes:
  penny:
    name: penny
    desc: The river has rubbed the king's face down to a rumour.
    tags: [money]
  candle:
    name: tallow candle
    desc: It smells faintly of mutton.
  rope:
    name: coil of rope
    desc: Five fathoms of good hemp.
  lantern:
    name: horn lantern
    desc: Its panes are shaved so thin that they let out nearly half the light.
