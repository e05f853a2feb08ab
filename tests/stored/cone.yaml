# Every sized value is given here, so this file rebuilds the same parts.
format: 1
coupling: cone
name: cone
duty:
  torque: 120
  speed: 1450
  service_factor: 1
  rotation: cw
  reversing: false
shafts:
  driving: 32
  driven: 32
material: C45
parameters:
  driving_key_length: 36
  driven_key_length: 36
  driving_hub_diameter: 48
  driving_hub_length: 40
  driven_hub_diameter: 48
  driven_hub_length: 40
  spring_wire: 3.55
  spring_diameter: 21.5
  spring_coils: 3.5
  spring_modulus: 81500
  lining_outer: 170
  lining_inner: 113
  cone_angle: 30
  cone_height: 3.3
  surfaces: 10
  land: 1
  faces: 2
  clamp_force: 2120
  friction: 0.3
  reserve_factor: 1.5
  rating: statics
  crest_gap: 0.5
  release_gap: 0.25
  lining_thickness: 2
  lining_density: 1900
  disc_thickness: 3
  back_plate_thickness: 9
  pressure_plate_thickness: 12
  cover_thickness: 7
  springs: 8
  spring_circle: 142
  spring_length: 26
  bolts: 6
  bolt_diameter: 4
  bolt_friction: 0.15
  tightening_factor: 0.2
limits:
  shaft_shear: 20
  key_shear: 90
  spring_stress: 600
  lining_pressure: 0.35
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
