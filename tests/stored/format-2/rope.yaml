# Every sized value is given here, so this file rebuilds the same parts.
format: 2
coupling: rope
name: rope-short
accept: []
optimise: balanced
duty:
  torque: 300
  speed: 960
  rotation: cw
  reversing: false
  radial_misalignment: 0.05
shafts:
  driving: IEC 200L
  driven: 45
material: C45
parameters:
  driving_key_length: 45
  driven_key_length: 50
  driving_set_screws: 1
  driven_set_screws: 1
  driving_set_screw_diameter: 8
  driven_set_screw_diameter: 8
  driving_hub_diameter: 83
  driving_hub_length: 69
  driven_hub_diameter: 68
  driven_hub_length: 57
  outer_circle: 150
  inner_circle: 95
  offset_angle: 50.7
  rope_diameter: 4
  rope_type: 7x19
  rope_grade: 1770
  tail_length: 6
  clamp: headed
  bush_diameter: 18
  pin_diameter: 10
  clamp_friction: 0.15
  clamp_force: 8160
  tightening_factor: 0.2
  ropes: 4
  setting_pin: 10
  flange_gap: 18
  flange_thickness: 12
  outer_flange_diameter: 175
  inner_flange_diameter: 120
  lightening_holes: 0
limits:
  key_shear: 90
  k4: 3
  rope_safety: 5
  clamp_slip: 1.5
  rope_crushing: 350
  pin_stress: 384
  gap_offset: 1
  peak_rope_safety: 3.5
  peak_clamp_slip: 1.2
  pin_fatigue: 1.5
  pin_endurance: 250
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
