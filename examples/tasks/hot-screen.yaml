# A screen bearing that runs hot and turns in its housing, for `bearing-expert diagnose`.
name: Hot screen bearing
symptoms: [overheating, outer-ring-turning]

machine: circle-throw-screen
bearing: 22320 EJA/VA405
box_mass: 2500 kg
amplitude: 4 mm
speed: 1000 rpm
bearing_count: 2
temperature: 90 °C
external_heat: no
misalignment: 0.08 deg

lubrication: oil-bath
viscosity_40: ISO VG 220
shaft_fit: f6
housing_fit: P6
floating_bearing: yes
measured_housing_diameter: 215.02 mm
