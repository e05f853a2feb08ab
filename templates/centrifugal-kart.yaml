# A kart's clutch. Its drum runs on the engine's shaft, and carries the sprocket.
format: 4
coupling: centrifugal

duty:
  power: 6.5 hp
  speed: 3600
  engage_speed: 2000
  cylinders: 1
  load: uniform
  vehicle: {mass: 150 kg, wheel_diameter: 280, ratio: 6}   # with its driver
  life: 50                # h: a season. Left out, the linings are sized for 10,000 h

shafts:
  driving: 3/4 in
  driven: sprocket 35 12T
