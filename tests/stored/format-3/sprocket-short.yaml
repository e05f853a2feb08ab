format: 3
coupling: centrifugal
duty:
  power: 3
  speed: 3600
  engage_speed: 2000
shafts:
  driving: 20
  driven: sprocket 35 14T
