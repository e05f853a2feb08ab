# One hub from a 40 hp marine gearbox's flange to the propeller shaft. It passes the thrust on to the gearbox.
format: 4
coupling: flange

duty:
  power: 40 hp
  speed: 1200
  driver: diesel_engine
  load: propeller
  reversing: true
  thrust: 4000

shafts:
  driving_face: {circle: 82.55, holes: 4, thread: M10, pilot: 63.5}
  driven: J755 1 1/4 in   # a plain end, 1 1/4 in, gets an end plate, and needs a shoulder to push on
