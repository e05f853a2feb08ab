# Every sized value is given here, so this file rebuilds the same parts.
format: 3
coupling: threaded
name: threaded
accept: []
optimise: balanced
duty:
  torque: 120
  speed: 960
  rotation: cw
  reversing: false
  radial_misalignment: 0.005
  ambient: 20
  starts_per_hour: 6
shafts:
  driving: 32
  driven: 32
material: C45
parameters:
  fitting_rules: true
  driving_key_length: 36
  driven_key_length: 36
  driving_set_screws: 1
  driven_set_screws: 1
  driving_set_screw_diameter: 6
  driven_set_screw_diameter: 6
  thread: M56x3
  turns: 5
  thread_length: 29
  socket_thread_length: 32
  spigot_diameter: 43
  spigot_length: 5
  relief_groove: regular
  groove_width: 12
  groove_diameter: 56.5
  recess_depth: 4
  hub_diameter: 48
  wrench_flats: true
  male_length: 57
  female_length: 88
  shell_length: 53
  outer_diameter: 61
  washer: true
  washer_thickness: 2
  washer_density: 1900
  thread_friction: 0.15
  thread_model: helical
limits:
  key_shear: 90
  own_offset: 0.01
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
