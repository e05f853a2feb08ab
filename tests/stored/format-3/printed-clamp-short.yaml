format: 3
coupling: jaw
duty:
  torque: 0.3
  speed: 600
shafts:
  driving: NEMA 17
  driven: T8
material: PETG
