format: 3
coupling: jaw
duty:
  power: 11
  speed: 1465
  load: conveyor
  driver: motor
  reversing: true
shafts:
  driving: IEC 160M
  driven: 35
