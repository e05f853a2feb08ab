format: 3
coupling: centrifugal
duty:
  power: 4
  speed: 1450
  inertia: 0.4
  start_torque: 5
  overrun_torque: 0
shafts:
  driven: 30
