# Every sized value is given here, so this file rebuilds the same parts.
format: 2
coupling: centrifugal
name: centrifugal-short
accept: []
optimise: balanced
duty:
  power: 5.5
  speed: 1440
  rotation: cw
  reversing: false
  inertia: 0.5
  start_torque: 10
  starts_per_hour: 6
  ambient: 20
  radial_misalignment: 1
  engage_speed: 900
shafts:
  driving: IEC 132S
  driven: 24
material: C45
parameters:
  driving_key_length: 22
  driven_key_length: 20
  driving_set_screws: 1
  driven_set_screws: 1
  driving_set_screw_diameter: 8
  driven_set_screw_diameter: 5
  driving_hub_diameter: 57
  driving_hub_length: 50
  driven_hub_diameter: 37
  driven_hub_length: 30
  outer_circle: 192
  inner_circle: 145
  offset_angle: 41
  rope_diameter: 2
  rope_type: 7x7
  rope_grade: 1770
  tail_length: 3
  clamp: headed
  bush_diameter: 8
  pin_diameter: 5
  clamp_friction: 0.15
  clamp_force: 790
  tightening_factor: 0.2
  spring_wire: 3.15
  spring_diameter: 16
  spring_coils: 5
  spring_modulus: 81500
  cooling: 20
  lining_wear: 100
  drum_diameter: 210
  shoes: 4
  shoe_mass: 0.3024
  friction: 0.4
  reserve_factor: 1.25
  shoe_width: 26
  shoe_angle: 59
  shoe_inner_diameter: 160
  shoe_lift: 1.6
  lining_thickness: 3
  lining_density: 1900
  anchor_diameter: 4
  anchors: pressed
  hinge: one_piece
  light_shoes: false
  shoe_lips: true
  drum_wall: 6
  drum_web: 6
limits:
  key_shear: 90
  k4: 3
  rope_safety: 5
  clamp_slip: 1.5
  rope_crushing: 350
  pin_stress: 384
  spring_stress: 600
  lining_pressure: 0.7
  spring_hook_stress: 1050
  shoe_gap: 2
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
