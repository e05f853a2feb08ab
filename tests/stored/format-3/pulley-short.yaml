format: 3
coupling: centrifugal
duty:
  power: 3
  speed: 2900
shafts:
  driving: 24
  driven: pulley SPZ 90
