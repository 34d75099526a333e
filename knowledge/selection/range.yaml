# Which bearings `select` tries. `when`, `unless` and `has` test the design's facts; `bearing` tests a bearing's.

# Stated inputs that filter the catalogue. A wished family takes the place of the ranges below.
- data: selection-wishes
  inputs: [maker, family, bore_form, bore_coating]
  note: To limit the size, state shaft_diameter, max_outside_diameter or max_width.
  source: conventions#definitions

- data: selection-range
  when: {vibrating: true}
  families: [vibratory]
  source: [fag-wl-21-100#1.2, skf-ti-0401#introduction]

- data: selection-range
  when: {frame_position: true}
  families: [vibratory]
  note: >-
    Standard bearings will do in the frame, but the catalogue here has no ratings for them. Vibratory ones
    are ranked in their place; review a standard one of the same size with its maker's figures.
  inferred: true
  source: [fag-wl-21-100#2.3, fag-wl-21-100#3.5]

- data: selection-range
  when: {vibratory_machine: false}
  unless: {machine: [continuous-caster, elevator]}
  families: [split]
  inferred: true
  source: fag-wl-43-165#applications

- data: selection-range
  when: {vibratory_machine: false}
  unless: {lubrication: [oil-bath, oil-circulation]}
  families: [sealed]
  inferred: true
  source: [schaeffler-tpi-218#features, schaeffler-tpi-218#continuous-casting, schaeffler-tpi-218#elevators]

- data: selection-range
  when: {vibratory_machine: false}
  families: [standard]
  or_else: [vibratory]   # proposed only if nothing else fits
  inferred: true
  source: schaeffler-tpi-218#series-240-241

# What is ordered where the design wishes nothing else. The suffixes are those of `designation-variant`.
- data: selection-default
  unless: {frame_position: true}
  wish: {bore_form: cylindrical}
  source: [fag-wl-21-100#1.3, skf-ti-0401#tapered-bore]

- data: selection-default
  when: {frame_position: true}
  wish: {bore_form: tapered}
  source: fag-wl-21-100#3.5

- data: selection-default
  wish: {bore_coating: none}
  source: [fag-wl-21-100#1.4, skf-ti-0401#va406]

- data: selection-default
  has: [relubrication_interval]
  wish: {lubrication_groove: true}
  source: schaeffler-tpi-218#designs-table

- data: selection-default
  when: {grease_supply: continuous}
  wish: {lubrication_groove: true}
  source: schaeffler-tpi-218#designs-table

# T41A, VA405 and VA406 include C4; on a standard bearing it must be written out.
- data: selection-suffix
  when: {vibrating: true}
  bearing: {family: standard}
  append: -C4
  inferred: true
  source: [fag-wl-21-100#1.5.2, skf-ti-0401#clearance]

# The review lets any tapered bore above the shaft pass, since a sleeve may lie between. No sleeve in the
# split tables adds more than a seventh to its shaft, so larger bores are not tried.
- data: selection-sleeve
  bearing: {bore_form: tapered}
  bore_to_shaft: 1.15
  inferred: true
  source: fag-wl-43-165#metric-table
