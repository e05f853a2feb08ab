format: 2
coupling: rope
duty:
  torque: 300
  speed: 960
  radial_misalignment: 0.05
shafts:
  driving: IEC 200L
parameters:
  ropes: 4
