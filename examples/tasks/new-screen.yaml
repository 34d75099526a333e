# A screen that has no bearing yet, for `bearing-expert select`.
name: New scalping screen
machine: circle-throw-screen
box_weight: 35 kN
amplitude: 3 mm
speed: 1200 rpm
bearing_count: 2
temperature: 70 °C
max_outside_diameter: 300 mm
