format: 2
coupling: centrifugal
duty:
  power: 5.5
  speed: 1440
  engage_speed: 900
  inertia: 0.5
  start_torque: 10
shafts:
  driving: IEC 132S
parameters:
  shoes: 4
