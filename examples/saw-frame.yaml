# A tapered bore, with the clearances that the fitter measured.
name: Saw frame crank pin
machine: saw-frame
bearing: 22320 EKJA/VA405
radial_load: 90 kN
speed: 300 rpm
rotating_acceleration: 30 g
temperature: 60 °C
required_life: 20000 h
lubrication: oil-circulation
taper_seat: shaft
clearance_before: 0.16 mm
clearance_after: 0.11 mm
drive_up: 0.8 mm
