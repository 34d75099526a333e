# A fan on an unsplit bearing with a sleeve, for `bearing-expert replace 22226EK.C3+H3126 --design FILE`.
name: Exhaust gas fan
machine: fan
bearing: 22226EK.C3+H3126
shaft_diameter: 115 mm
radial_load: 30 kN
axial_load: 5 kN
speed: 990 rpm
temperature: 60 °C
required_life: 40000 h
lubrication: grease
inner_ring_supported: no
shaft_fit: h9
housing_fit: H8
