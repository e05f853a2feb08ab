# Every sized value is given here, so this file rebuilds the same parts.
format: 1
coupling: threaded
name: threaded-washer
duty:
  power: 22
  speed: 1470
  service_factor: 1.5
  rotation: ccw
  reversing: false
shafts:
  driving: 48
  driven: 40
material: C45
parameters:
  driving_key_length: 40
  driven_key_length: 45
  thread: M80x6
  turns: 5
  thread_length: 44
  socket_thread_length: 47
  spigot_diameter: 61
  spigot_length: 7
  groove_width: 9
  groove_diameter: 80.5
  recess_depth: 6
  hub_diameter: 72
  male_length: 60
  female_length: 112
  shell_length: 67
  outer_diameter: 85
  washer: true
  washer_thickness: 2
  washer_density: 1900
  thread_friction: 0.15
  thread_model: helical
limits:
  shaft_shear: 20
  key_shear: 90
  spigot_wall: 1
  spigot_entry: 1.5
  spigot_end_gap: 0.5
print:
  clearance: 0.2
  scale: 1
  bed:
  - 220
  - 220
  - 250
  min_wall: 1.2
  tolerance: 0.02
