format: 3
coupling: jaw
duty:
  torque: 3
  speed: 900
shafts:
  driving: 10
  driven: 12
  driving_hub: clamp
  driven_hub: clamp
