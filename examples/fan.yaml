# A split bearing in a plummer block.
name: Exhaust fan
machine: fan
bearing: 222SM115T
radial_load: 30 kN
axial_load: 5 kN
speed: 990 rpm
temperature: 60 °C
required_life: 40000 h
lubrication: grease
inner_ring_supported: no
shaft_fit: h9
housing_fit: H8
