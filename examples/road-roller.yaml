name: Road roller exciter
machine: road-roller
bearing: 22316 EJA/VA405
radial_load: 55 kN
speed: 2100 rpm
rotating_acceleration: 12 g
linear_acceleration: 15 g
peak_acceleration: 40 g
temperature: 110 °C
required_life: 2000 h
lubrication: oil-bath
viscosity_40: ISO VG 220
