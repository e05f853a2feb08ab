# Every sized value is given here, so this file rebuilds the same parts.
format: 3
coupling: jaw
name: jaw
accept: []
optimise: balanced
duty:
  power: 11
  speed: 1465
  driver: motor
  load: light
  rotation: cw
  reversing: true
  ambient: 20
  starts_per_hour: 6
shafts:
  driving: IEC 160M
  driven: 35
material: C45
parameters:
  fitting_rules: true
  driving_key_length: 45
  driven_key_length: 45
  driving_set_screws: 1
  driven_set_screws: 1
  driving_set_screw_diameter: 8
  driven_set_screw_diameter: 6
  driving_hub_diameter: 80
  driving_hub_length: 45
  driven_hub_diameter: 66
  driven_hub_length: 45
  size: 38
  spider: 92A
  source: bought
limits:
  key_shear: 90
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
