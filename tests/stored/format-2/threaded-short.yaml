format: 2
coupling: threaded
duty:
  power: 15 hp
  speed: 1765
  driver: motor
  load: light
  rotation: ccw
shafts:
  driving: NEMA 254T
  driven: 35
parameters:
  washer: true
