# The linear screen of FAG WL 21 100, section 2.2.
name: Linear screen
machine: linear-screen
bearing: 22320ED.T41A
box_weight: 33 kN
imbalance_weight: 7.5 kN   # both shafts together
amplitude: 8 mm
speed: 900 rpm
bearing_count: 4
temperature: 70 °C
lubrication: oil-bath
viscosity_40: ISO VG 150
sealing: labyrinth-v-ring
