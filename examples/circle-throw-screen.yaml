# The circle-throw screen of FAG WL 21 100, section 2.1, with the details that a drawing would add.
name: Circle-throw screen
machine: circle-throw-screen
bearing: 22324ED.T41A
box_weight: 35 kN
amplitude: 3 mm            # the radius of the orbit; the stroke is twice this
speed: 1200 rpm
bearing_count: 2
temperature: 70 °C

lubrication: grease
nlgi: 2
viscosity_40: 200 mm²/s
relubrication_interval: 50 h
sealing: multi-stage-labyrinth

shaft_fit: g6
housing_fit: P6
floating_bearing: yes
