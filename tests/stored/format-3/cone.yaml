# Every sized value is given here, so this file rebuilds the same parts.
format: 3
coupling: cone
name: cone
accept: []
optimise: balanced
duty:
  torque: 60
  speed: 1450
  rotation: cw
  reversing: false
  ambient: 20
  inertia: 0.2
  start_torque: 15
  starts_per_hour: 6
shafts:
  driving: IEC 132M
  driven: 25
material: C45
parameters:
  fitting_rules: true
  driving_key_length: 30
  driven_key_length: 25
  driving_set_screws: 1
  driven_set_screws: 0
  driving_set_screw_diameter: 8
  driving_hub_diameter: 57
  driving_hub_length: 48
  driven_hub_diameter: 38
  driven_hub_length: 32
  spring_wire: 2.24
  spring_diameter: 13.5
  spring_coils: 4.5
  spring_modulus: 81500
  cooling: 20
  lining_wear: 100
  lining_outer: 250
  lining_inner: 167
  cone_angle: 30
  cone_height: 4.4
  surfaces: 12
  land: 1
  faces: 2
  clamp_force: 720
  friction: 0.3
  reserve_factor: 1.5
  rating: statics
  crest_gap: 0.5
  release_gap: 0.25
  lining_thickness: 3
  lining_density: 1900
  disc_thickness: 5
  back_plate_thickness: 9
  pressure_plate_thickness: 10
  cover_thickness: 6
  light_plates: true
  springs: 6
  spring_circle: 209
  spring_length: 17
  spring_ends: ground
  bearing_bore: 50
  lining_register: true
  posts: located
  bolts: 6
  bolt_diameter: 6
  bolt_friction: 0.15
  tightening_factor: 0.2
limits:
  key_shear: 90
  own_offset: 0.01
  spring_stress: 600
  lining_pressure: 0.35
  plate_deflection: 0.25
  worn_reserve: 1.1
  bearing_share: 0.25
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
