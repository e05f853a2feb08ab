# A rigid flange coupling for a reversing conveyor's line shaft, with sunk socket screws.
format: 4
coupling: flange

duty:
  torque: 500
  speed: 120
  reversing: true

shafts:
  driving: 50
  driven: 50

parameters:
  # bolting: fitted       # or through
