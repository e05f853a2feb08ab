# A 250 kW pump in hot air, for which `cadgen choose` says to buy a disc coupling. This picks its size from a table.
# The table's figures are invented: put your maker's in their place.
format: 4
coupling: catalogue

duty:
  power: 250 kW
  speed: 2980
  driver: motor
  load: centrifugal pump
  ambient: 100

shafts:
  driving: 65
  driving_length: 140
  driven: 55
  driven_length: 110
  gap: 180

parameters:
  table: disc-couplings.csv
