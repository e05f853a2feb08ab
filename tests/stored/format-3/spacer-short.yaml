format: 3
coupling: jaw
duty:
  power: 7.5
  speed: 2920
shafts:
  driving: IEC 132S
  driven: 24
  gap: 100
