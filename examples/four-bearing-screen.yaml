# The four-bearing screen of FAG WL 21 100, section 2.3: its inner bearings.
name: Four-bearing screen
machine: four-bearing-screen
bearing: 22328ED.T41A
box_weight: 60 kN
amplitude: 5 mm            # the eccentricity of the shaft
speed: 850 rpm
bearing_count: 2
temperature: 70 °C
lubrication: grease
nlgi: 2
