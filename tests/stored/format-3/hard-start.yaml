# Every sized value is given here, so this file rebuilds the same parts.
format: 3
coupling: jaw
name: hard-start
accept: []
optimise: balanced
duty:
  torque: 20
  speed: 1450
  rotation: cw
  reversing: false
  ambient: 20
  start_torque: 500
  starts_per_hour: 6
shafts:
  driving: 18
  driven: 18
material: C45
parameters:
  fitting_rules: true
  driving_key_length: 28
  driven_key_length: 28
  driving_set_screws: 1
  driven_set_screws: 1
  driving_set_screw_diameter: 5
  driven_set_screw_diameter: 5
  driving_hub_diameter: 40
  driving_hub_length: 30
  driven_hub_diameter: 40
  driven_hub_length: 30
  size: 24
  spider: 92A
  source: bought
limits:
  key_shear: 90
  radial_force: 100
  own_offset: 0.01
  rim_speed: 30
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
