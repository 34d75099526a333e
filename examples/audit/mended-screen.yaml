# The failing screen, after its grease was changed to a stiffer one.
name: Sizing screen
machine: circle-throw-screen
bearing: 22320 EJA/VA405
box_mass: 4500 lb
stroke: 5/16 in
speed: 1200 rpm
bearing_count: 2
temperature: 170 °F
lubrication: grease
nlgi: 3
misalignment: 0.12 deg
shaft_fit: f6
housing_fit: P6
