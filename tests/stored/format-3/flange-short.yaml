format: 3
coupling: flange
duty:
  torque: 400
  speed: 90
  thrust: 3000
shafts:
  driving: 48
  driven: 1 3/4 in
