# Every sized value is given here, so this file rebuilds the same parts.
format: 1
coupling: rope
name: rope
duty:
  torque: 500
  speed: 1000
  service_factor: 1
  rotation: cw
  reversing: false
  radial_misalignment: 1
shafts:
  driving: 50
  driven: 50
material: C45
parameters:
  driving_key_length: 70
  driven_key_length: 70
  driving_hub_diameter: 75
  driving_hub_length: 70
  driven_hub_diameter: 75
  driven_hub_length: 70
  outer_circle: 140
  inner_circle: 100
  offset_angle: 41.6
  rope_diameter: 3
  rope_type: 7x19
  rope_grade: 1770
  tail_length: 4.5
  bush_diameter: 13
  pin_diameter: 8
  clamp_friction: 0.15
  clamp_force: 5010
  tightening_factor: 0.2
  ropes: 10
  rope_modulus: 100000
  flange_gap: 16
  flange_thickness: 9
  outer_flange_diameter: 160
  inner_flange_diameter: 120
  lightening_holes: 0
limits:
  shaft_shear: 20
  key_shear: 90
  k4: 3
  rope_safety: 5
  clamp_slip: 1.5
  pin_stress: 384
print:
  clearance: 0.2
  scale: 1
  bed:
  - 220
  - 220
  - 250
  min_wall: 1.2
  tolerance: 0.02
