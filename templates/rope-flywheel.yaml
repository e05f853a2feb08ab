# The rope paper's engine and generator, with the outer half bolted to the engine's SAE 21 flywheel.
format: 4
coupling: rope

duty:
  torque: 8917
  radial_misalignment: 0.1

shafts:
  driving: SAE 21

parameters:
  outer_circle: 641.4
  inner_circle: 285
  ropes: 12
  offset_angle: 50
  bush_diameter: 32
  rope_type: gost2688
  rope_diameter: 7.6

print:
  scale: fit
