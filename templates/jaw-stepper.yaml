# A stepper's axis to print: clamping hubs in PETG, and a spider in TPU. Buy two screws, with their nuts and washers.
format: 4
coupling: jaw

duty:
  torque: 0.4
  speed: 600
  reversing: true

shafts:
  driving: NEMA 17
  driven: T8              # a lead screw

material: PETG

limits:
  outer_diameter: 35
  length: 55
