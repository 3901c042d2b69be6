things:
  lamp:
    name: great lamp
    typeclass: Lamp
    location: gallery
