name: Planet wheel
machine: planetary-gear
bearing: 22310 E/VA405
radial_load: 12 kN
speed: 3000 rpm
rotating_acceleration: 80 g
temperature: 80 °C
required_life: 20000 h
lubrication: oil-circulation
viscosity_40: ISO VG 220
oil_filter: yes
supplied_oil_flow: 0.2 l/min
