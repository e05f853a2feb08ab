# Every sized value is given here, so this file rebuilds the same parts.
format: 2
coupling: cone
name: cone-short
accept: []
optimise: balanced
duty:
  torque: 90
  speed: 1450
  rotation: cw
  reversing: false
  inertia: 0.3
  start_torque: 20
  starts_per_hour: 6
  ambient: 20
shafts:
  driving: 32
  driven: 30
material: C45
parameters:
  driving_key_length: 28
  driven_key_length: 28
  driving_set_screws: 1
  driven_set_screws: 0
  driving_set_screw_diameter: 8
  driving_hub_diameter: 48
  driving_hub_length: 40
  driven_hub_diameter: 45
  driven_hub_length: 38
  spring_wire: 3.15
  spring_diameter: 19
  spring_coils: 4
  spring_modulus: 81500
  cooling: 20
  lining_wear: 100
  lining_outer: 160
  lining_inner: 107
  cone_angle: 25
  cone_height: 3.7
  surfaces: 10
  land: 1
  faces: 2
  clamp_force: 1430
  friction: 0.3
  reserve_factor: 1.5
  rating: statics
  crest_gap: 0.5
  release_gap: 0.25
  lining_thickness: 2
  lining_density: 1900
  disc_thickness: 3
  back_plate_thickness: 8
  pressure_plate_thickness: 10
  cover_thickness: 5
  light_plates: true
  springs: 6
  spring_circle: 134
  spring_length: 22
  spring_ends: ground
  bearing_bore: 60
  lining_register: true
  posts: located
  bolts: 6
  bolt_diameter: 5
  bolt_friction: 0.15
  tightening_factor: 0.2
limits:
  key_shear: 90
  spring_stress: 600
  lining_pressure: 0.35
  plate_deflection: 0.25
  worn_reserve: 1.1
  bolt_stress: 384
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
