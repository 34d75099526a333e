# A bearing that no catalogue here lists, described by its own figures. They are made up for this example.
name: Mixer shaft
machine: general
family: standard
maker: other
bore: 90 mm
outside_diameter: 160 mm
width: 40 mm
dynamic_rating: 300 kN
static_rating: 350 kN
limiting_speed: 4000 rpm
radial_load: 40 kN
axial_load: 0
speed: 400 rpm
temperature: 60 °C
required_life: 25000 h
