format: 3
coupling: jaw
duty:
  torque: 20
  speed: 1450
  start_torque: 500
limits:
  radial_force: 100
