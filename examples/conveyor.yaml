# A duty cycle: each step states what differs, and its share of the running time.
name: Head pulley
machine: conveyor
bearing: 222S.415
axial_load: 0
speed: 60 rpm
temperature: 110 °F
required_life: 100000 h
lubrication: grease
duty_cycle:
  - {name: loaded, time_share: 70 %, radial_load: 20000 lbf}
  - {name: empty, time_share: 25 %, radial_load: 9000 lbf}
  - {name: starting, time_share: 5 %, radial_load: 25000 lbf, speed: 30 rpm}
