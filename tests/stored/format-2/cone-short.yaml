format: 2
coupling: cone
duty:
  torque: 90
  speed: 1450
  inertia: 0.3
  start_torque: 20
shafts:
  driving: 32
parameters:
  cone_angle: 25
