format: 3
coupling: threaded
duty:
  torque: 120
  speed: 960
  radial_misalignment: 0.005
shafts:
  driving: 32
parameters:
  washer: true
