# A 132 kW pump drive in a plant that fits everything with taper bushes. All of it is bought: no part needs a shop.
format: 4
coupling: jaw

duty:
  power: 132 kW
  speed: 1485
  driver: motor
  load: centrifugal pump

shafts:
  driving: IEC 315M
  driven: 75
  driving_hub: taper_bush
  driven_hub: taper_bush
