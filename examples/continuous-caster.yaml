name: Strand guide roll
machine: continuous-caster
bearing: 24028-E1-2VSR-C4
radial_load: 250 kN
axial_load: 0
speed: 2 rpm
temperature: 150 °C
misalignment: 0.3 deg
required_life: 20000 h
