format: 3
coupling: cone
duty:
  torque: 60
  speed: 1450
  inertia: 0.2
  start_torque: 15
shafts:
  driving: IEC 132M
