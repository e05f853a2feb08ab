format: 3
coupling: flange
duty:
  torque: 300
  speed: 1200
shafts:
  driving_face: {circle: 120, holes: 6, thread: M10, pilot: 80}
  driven: 45
