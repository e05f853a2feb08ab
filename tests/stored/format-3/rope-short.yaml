format: 3
coupling: rope
duty:
  torque: 150
  speed: 750
  peak_torque: 260
  overrun_torque: 0
shafts:
  driven: 40
