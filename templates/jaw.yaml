# A bought jaw coupling between an 11 kW motor and a pump. The sheets tell the shop how to bore its two hubs.
format: 4
coupling: jaw

duty:
  power: 11 kW
  speed: 1465
  driver: motor
  load: uniform           # a centrifugal pump

shafts:
  driving: IEC 160M
  driven: 35
