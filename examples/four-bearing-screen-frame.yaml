# The outer bearings of the same screen: standard ones on withdrawal sleeves.
name: Four-bearing screen, frame bearings
machine: four-bearing-screen
bearing_role: frame
bearing: SKF 22320 EK
shaft_diameter: 95 mm
box_weight: 60 kN
amplitude: 5 mm
speed: 850 rpm
bearing_count: 2
temperature: 60 °C
lubrication: grease
shaft_fit: h9
housing_fit: H7
