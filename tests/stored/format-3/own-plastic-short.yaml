format: 3
coupling: jaw
duty:
  torque: 0.2
  speed: 600
shafts:
  driving: 5
  driven: 8
  driving_hub: clamp
material: {yield_strength: 12.5, density: 1240}
