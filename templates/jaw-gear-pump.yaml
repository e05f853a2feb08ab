# A 4 kW motor and a gear pump, whose shaft ends in a cone of 1:8 with a nut. The pump's data sheet has its sizes.
format: 4
coupling: jaw

duty:
  power: 4 kW
  speed: 1440
  driver: motor
  load: gear pump

shafts:
  driving: IEC 112M
  driven_taper: {diameter: 17.28, taper: 8, length: 24, thread: M12x1.5}
  driven_key: 4x4         # it only locates the hub
