# Every sized value is given here, so this file rebuilds the same parts.
format: 2
coupling: threaded
name: threaded-short
accept: []
optimise: balanced
duty:
  power: 11.1854980737341
  speed: 1765
  driver: motor
  load: light
  rotation: ccw
  reversing: false
shafts:
  driving: NEMA 254T
  driven: 35
material: C45
parameters:
  driving_key_length: 19.05
  driven_key_length: 25
  driving_set_screws: 1
  driven_set_screws: 1
  driving_set_screw_diameter: 8
  driven_set_screw_diameter: 8
  thread: M68x3
  turns: 5
  thread_length: 29
  socket_thread_length: 32
  spigot_diameter: 54
  spigot_length: 6
  relief_groove: regular
  groove_width: 12
  groove_diameter: 68.5
  recess_depth: 5
  hub_diameter: 62
  wrench_flats: true
  male_length: 61
  female_length: 93
  shell_length: 54
  outer_diameter: 73
  washer: true
  washer_thickness: 2
  washer_density: 1900
  thread_friction: 0.15
  thread_model: helical
limits:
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
drawing:
  revision: A
  projection: first
