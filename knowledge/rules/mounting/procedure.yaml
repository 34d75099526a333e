- advise: mounting
  title: Order of work
  when: vibrating and bore_form == "cylindrical" and family != "split" and machine not in ("planetary-gear", "saw-frame")
  text: >-
    Inspect and measure the seats. Put the bearing into the housing first: press a small one in cold, and for a
    large one warm the housing evenly until it slides in. Then push both onto the lubricated shaft. For removal,
    a ring with jacking screws in place of the guard tube's flange helps.
  notes:
    - text: Afterwards SKF expects {residual_clearance_min} to {residual_clearance_max} of clearance.
      source: skf-ti-0401#table-6
  source: [fag-wl-21-100#3.1, skf-ti-0401#shafts]
  examples: [{given: {machine: linear-screen, catalogue_entry: 22324ED.T41A}, expect: given}]

# Series 240 and 241 are left out, since the sources do not say which taper they have.
- derive: standard_taper
  value: >-
    bore_form == "tapered" and not toroidal and not (known(designated_slow_taper) and designated_slow_taper)
    and not (known(series) and series in ("240", "241"))
  source: [fag-wl-21-100#1.3, skf-ti-0401#tapered-bore]
  examples:
    - {given: {bore_form: tapered, series: "223"}, expect: yes}
    - {given: {bore_form: tapered, designated_slow_taper: yes}, expect: no}

- derive:
    clearance_reduction_min: reduction_min
    clearance_reduction_max: reduction_max
    shaft_drive_up_min: shaft_min
    shaft_drive_up_max: shaft_max
    sleeve_drive_up_min: sleeve_min
    sleeve_drive_up_max: sleeve_max
  id: taper-mounting
  when: standard_taper
  table: taper-mounting
  keys: [bore]
  source: fag-wl-21-100#fig-5
  examples:
    - given: {standard_taper: yes, bore: 120}
      expect:
        {clearance_reduction_min: 50, clearance_reduction_max: 70, shaft_drive_up_min: 0.7, shaft_drive_up_max: 1.1,
         sleeve_drive_up_min: 0.8, sleeve_drive_up_max: 1.2}

# While the seat is not stated, these two span both kinds of seat.
- derive: drive_up_min
  when: standard_taper
  value: sleeve_drive_up_min if known(taper_seat) and taper_seat == "sleeve" else shaft_drive_up_min
  source: fag-wl-21-100#fig-5
  examples: [{given: {standard_taper: yes, bore: 130, taper_seat: sleeve}, expect: 1.2}]

- derive: drive_up_max
  when: standard_taper
  value: shaft_drive_up_max if known(taper_seat) and taper_seat == "shaft" else sleeve_drive_up_max
  source: fag-wl-21-100#fig-5
  examples: [{given: {standard_taper: yes, bore: 130, taper_seat: shaft}, expect: 1.4}]

- derive: residual_clearance_min
  id: residual-clearance-on-taper
  when: standard_taper
  overrides: residual-clearance
  value: lookup("taper-residual-clearance", "least", clearance, bore)
  source: fag-wl-21-100#fig-5
  examples: [{given: {standard_taper: yes, clearance: C4, bore: 120}, expect: 100}]

- derive: {residual_clearance_min: residual_min, residual_clearance_max: residual_max}
  id: residual-clearance
  when: vibrating and not toroidal and bore_form == "cylindrical" and clearance == "C4"
  table: seats
  keys: [bore]
  source: skf-ti-0401#table-6
  examples:
    - {given: {vibrating: yes, catalogue_entry: 22320 EJA/VA405}, expect: {residual_clearance_min: 95, residual_clearance_max: 150}}

- advise: taper-mounting
  title: Mounting on the taper
  when: standard_taper
  text: >-
    Measure the clearance, then drive the bearing up until it has shrunk by {clearance_reduction_min} to
    {clearance_reduction_max}. That takes {shaft_drive_up_min} to {shaft_drive_up_max} on a tapered shaft, or
    {sleeve_drive_up_min} to {sleeve_drive_up_max} on a sleeve. The figures are FAG's, for a solid shaft.
  notes:
    - text: At least {residual_clearance_min} must remain.
  source: [fag-wl-21-100#fig-5, fag-wl-21-100#1.5.2]
  examples: [{given: {standard_taper: yes, bore: 120}, expect: given}]

- advise: split-bolts
  title: Ring bolts
  when: family == "split"
  text: Tighten the bolts of the inner ring to {inner_bolt_torque}, and those of the outer ring to {outer_bolt_torque}.
  source: [fag-wl-43-165#metric-table, fag-wl-43-165#inch-table]
  examples: [{given: {catalogue_entry: 222SM115T}, expect: given}]

- advise: fkm-hot-work
  title: Danger in hot work
  when: family == "sealed" and seal_material == "FKM"
  text: >-
    The fluoro rubber seals can give off vapour from about {300 °C}, as under a torch during removal. Get
    Schaeffler's safety data sheet and follow it before any such work.
  source: schaeffler-tpi-218#fkm-warning
  examples:
    - {given: {catalogue_entry: 24028-E1-2VSR-H40}, expect: given}
    - {given: {catalogue_entry: WS22212-E1-2RSR}, expect: not-applicable}
