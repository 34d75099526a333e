name: Elevator sheave
machine: elevator
bearing: WS22212-E1-2RSR
radial_load: 20 kN
axial_load: 2 kN
speed: 300 rpm
temperature: 50 °C
lowest_temperature: -10 °C
misalignment: 0.2 deg
required_life: 20000 h
