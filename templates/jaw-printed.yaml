# A jaw coupling to print: hubs in PETG, and a spider in TPU. Buy the keys and the set screws.
format: 3
coupling: jaw

duty:
  torque: 1.5
  speed: 300
  reversing: true

shafts:
  driving: 14
  driven: 14

material: PETG
