- derive: on_sleeve
  when: bore_form == "tapered" and (known(taper_seat) or frame_position)
  value: taper_seat == "sleeve" if known(taper_seat) else frame_position
  source: [conventions#definitions, fag-wl-21-100#3.5]
  context: {bore_form: tapered}
  examples:
    - {given: {taper_seat: shaft}, expect: no}
    - {given: {frame_position: yes}, expect: yes}

- check: shaft-diameter
  title: Bore and shaft
  when: known(shaft_diameter)
  # Inch shafts are often typed to a tenth of a millimetre. On a sleeve the shaft is thinner than the bore.
  require: >-
    (shaft_diameter < bore - 0.1 if on_sleeve else abs(shaft_diameter - bore) <= 0.1) if known(on_sleeve)
    else abs(shaft_diameter - bore) <= 0.1 or (bore_form == "tapered" and shaft_diameter < bore)
  # The sleeves in FAG's tables take up less than a fifth of the bore.
  prefer: shaft_diameter >= 0.8 * bore
  essential: true
  measure: {fact: shaft_diameter}
  caution: A shaft of {shaft_diameter} is much thinner than a sleeve for the bore of {bore} would take.
  holds: The bore of {bore} goes on the shaft of {shaft_diameter}.
  otherwise: The bore of {bore} does not fit the shaft of {shaft_diameter}.
  remedy: Take a bearing with the shaft's size.
  notes:
    - when: status("shaft-diameter") == "pass" and bore - shaft_diameter > 0.1
      text: That takes a sleeve, whose size is not checked.
    - when: status("shaft-diameter") == "fail" and on_sleeve
      text: A sleeve must go between the two.
  source: conventions#definitions
  examples:
    - {given: {shaft_diameter: 4 15/16 in, bore: 125.413}, expect: pass}
    - {given: {shaft_diameter: 115, bore: 130, bore_form: tapered}, expect: pass}
    - {given: {shaft_diameter: 80, bore: 100, bore_form: tapered, taper_seat: shaft}, expect: fail}
    - {given: {shaft_diameter: 95, bore: 95, bore_form: tapered, frame_position: yes}, expect: fail}
    - {given: {shaft_diameter: 90, bore: 100, bore_form: tapered, taper_seat: sleeve}, expect: pass}
    - {given: {shaft_diameter: 20, bore: 120, bore_form: tapered}, expect: warn}
    - {given: {shaft_diameter: 115, bore: 120, bore_form: cylindrical}, expect: fail}
    - {given: {shaft_diameter: 115}, expect: undecided}

- check: space-diameter
  title: Room for the diameter
  when: known(max_outside_diameter)
  require: outside_diameter <= max_outside_diameter
  essential: true
  measure: {fact: outside_diameter, max: max_outside_diameter}
  holds: "{outside_diameter} fits into {max_outside_diameter}."
  otherwise: The bearing measures {outside_diameter}, and there is room for {max_outside_diameter}.
  remedy: Take a smaller bearing, or make room.
  source: conventions#definitions
  context: {max_outside_diameter: 260}
  examples:
    - {given: {outside_diameter: 260}, expect: pass}
    - {given: {outside_diameter: 280}, expect: fail}
    - {expect: undecided}

- check: space-width
  title: Room for the width
  when: known(max_width)
  require: overall_width <= max_width
  essential: true
  measure: {fact: overall_width, max: max_width}
  holds: "{overall_width} fits into {max_width}."
  otherwise: The bearing is {overall_width} wide, and there is room for {max_width}.
  remedy: Take a narrower bearing, or make room.
  source: conventions#definitions
  context: {max_width: 86}
  examples:
    - {given: {width: 86}, expect: pass}
    - {given: {width: 106}, expect: fail}
    - {expect: undecided}

- derive: clamped_inner_ring
  value: (known(family) and family == "split") or (frame_position and bore_form == "tapered")
  source: [fag-wl-43-165#fits, fag-wl-21-100#3.5]
  examples:
    - {given: {family: split}, expect: yes}
    - {given: {frame_position: yes, bore_form: tapered}, expect: yes}
    - {given: {machine: linear-screen}, expect: no}

- derive: skf_shaft_fit
  when: vibrating and not toroidal
  value: lookup("seats", "shaft_fit", bore)
  source: skf-ti-0401#table-6
  context: {vibrating: yes}
  examples:
    - {given: {bore: 80}, expect: g6}
    - {given: {bore: 85}, expect: f6}

- derive: recommended_shaft_fit
  id: shaft-fit-loose
  when: vibrating and not clamped_inner_ring and not toroidal and bore_form == "cylindrical"
  value: skf_shaft_fit if maker == "SKF" or known(skf_shaft_fit) else "f6"
  notes:
    - {when: maker != "SKF", text: FAG allows g6 and f6; this is the one that SKF takes for the size.}
  source: [skf-ti-0401#table-6, fag-wl-21-100#1.5.1]
  examples:
    - {given: {machine: linear-screen, catalogue_entry: 22308 E/VA405}, expect: g6}
    - {given: {machine: linear-screen, catalogue_entry: 22324ED.T41A}, expect: f6}

- derive: recommended_shaft_fit
  id: shaft-fit-clamped
  when: clamped_inner_ring
  value: '"h9"'
  notes:
    - text: The widest class allowed.
  source: [fag-wl-43-165#fits, fag-wl-21-100#3.5]
  examples: [{given: {family: split}, expect: h9}]

- check: shaft-fit
  id: shaft-fit-vibrating
  title: Shaft fit
  when: vibrating and not toroidal and bore_form == "cylindrical"
  overrides: shaft-fit
  require: letters(shaft_fit) in ("a", "b", "c", "cd", "d", "e", "ef", "f", "fg", "g", "h")
  prefer: shaft_fit == skf_shaft_fit if maker == "SKF" else shaft_fit in ("g6", "f6")
  measure: {fact: shaft_fit}
  holds: "{shaft_fit} lets the inner ring slide, as it must."
  caution: "{shaft_fit} is a loose fit, but not the maker's; too little play locks the floating bearing, too much wears the seat."
  otherwise: "{shaft_fit} grips the inner ring. The outer ring is tight here, so the inner one must slide as the shaft grows."
  remedy: Make the seat {recommended_shaft_fit}.
  notes:
    - {when: maker == "SKF", text: "SKF takes {skf_shaft_fit} for this size; FAG allows g6 and f6."}
    - {when: maker != "SKF", text: "FAG allows g6 and f6; SKF takes {skf_shaft_fit} for this size."}
  source: [fag-wl-21-100#1.5.1, skf-ti-0401#table-6, skf-ti-0401#shafts]
  context: {machine: linear-screen, bore_form: cylindrical, bore: 120}
  examples:
    - {given: {maker: FAG, shaft_fit: g6}, expect: pass}
    - {given: {maker: SKF, shaft_fit: f6}, expect: pass}
    - {given: {maker: SKF, shaft_fit: g6}, expect: warn}
    - {given: {maker: FAG, shaft_fit: h6}, expect: warn}
    - {given: {maker: FAG, shaft_fit: m6}, expect: fail}
    - {given: {maker: FAG}, expect: undecided}

- check: shaft-fit
  id: shaft-fit-for-clamping
  title: Shaft fit
  when: clamped_inner_ring
  overrides: [shaft-fit, shaft-fit-vibrating]
  require: letters(shaft_fit) == "h"
  prefer: shaft_fit in ("h6", "h7", "h8", "h9") if family == "split" else shaft_fit in ("h8", "h9")
  measure: {fact: shaft_fit}
  holds: "{shaft_fit} gives a tight fit once the ring is clamped."
  caution: "{shaft_fit} is of the right kind, but not a grade that FAG names: h6 to h9 for a split bearing, h8 or h9 under a sleeve."
  otherwise: On a {shaft_fit} shaft the clamped ring does not close as it should; it is made for an h shaft.
  remedy: Make the seat h8 or h9.
  inferred: true
  source: [fag-wl-43-165#fits, fag-wl-21-100#3.5]
  context: {family: split}
  examples:
    - {given: {shaft_fit: h9}, expect: pass}
    - {given: {shaft_fit: h10}, expect: warn}
    - {given: {shaft_fit: g6}, expect: fail}
    - {given: {shaft_fit: m6}, expect: fail}
    - {expect: undecided}

# No built-in rule recommends a fit for the remaining cases, but a company's own may.
- check: shaft-fit
  title: Shaft fit
  when: known(shaft_fit)
  prefer: shaft_fit == recommended_shaft_fit
  measure: {fact: shaft_fit}
  holds: It is the recommended {shaft_fit}.
  caution: "{shaft_fit} is not the recommended {recommended_shaft_fit}."
  remedy: Confirm the fit with the maker.
  text: The sources give no shaft fit for this bearing in this duty; take it from the maker's catalogue.
  source: conventions#definitions
  context: {machine: elevator, family: sealed, shaft_fit: m6}
  examples:
    - {expect: not-covered}
    - {given: {recommended_shaft_fit: m6}, expect: pass}
    - {given: {recommended_shaft_fit: h6}, expect: warn}

- derive: drawing_shaft_fit
  value: shaft_fit if known(status("shaft-fit")) and status("shaft-fit") == "pass" else recommended_shaft_fit
  source: conventions#definitions
  context: {machine: linear-screen, catalogue_entry: 22324ED.T41A}
  examples:
    - {given: {shaft_fit: g6}, expect: g6}
    - {given: {shaft_fit: m6}, expect: f6}

- derive: seat_diameter
  when: known(drawing_shaft_fit) or known(measured_shaft_diameter)
  value: bore if bore_form == "cylindrical" else shaft_diameter
  source: conventions#definitions
  examples: [{given: {drawing_shaft_fit: h9, bore: 130, bore_form: tapered, shaft_diameter: 115}, expect: 115}]

- derive: {shaft_deviation_high: high, shaft_deviation_low: low}
  id: shaft-deviations
  table: iso-fits
  keys: [drawing_shaft_fit, seat_diameter]
  source: iso-286#deviations
  examples:
    - {given: {drawing_shaft_fit: f6, seat_diameter: 130}, expect: {shaft_deviation_high: -43, shaft_deviation_low: -68}}
    - {given: {drawing_shaft_fit: h9, seat_diameter: 115}, expect: {shaft_deviation_high: 0, shaft_deviation_low: -87}}

- derive: shaft_diameter_min
  value: seat_diameter + shaft_deviation_low / 1000
  source: iso-286#deviations
  examples: [{given: {seat_diameter: 1, shaft_deviation_low: -58}, expect: 0.942}]

- derive: shaft_diameter_max
  value: seat_diameter + shaft_deviation_high / 1000
  source: iso-286#deviations
  examples: [{given: {seat_diameter: 1, shaft_deviation_high: -36}, expect: 0.964}]

- derive: {shaft_cylindricity_max: shaft_cylindricity, housing_cylindricity_max: housing_cylindricity, roughness_max: roughness}
  id: seat-form
  when: vibrating and not toroidal
  table: seats
  keys: [bore]
  source: skf-ti-0401#table-6
  examples:
    - {given: {vibrating: yes, bore: 120}, expect: {shaft_cylindricity_max: 7.5, housing_cylindricity_max: 8, roughness_max: 1.6}}

- advise: shaft-seat
  title: Shaft seat
  text: Make it {drawing_shaft_fit}.
  notes:
    - text: That is {shaft_diameter_min} to {shaft_diameter_max} ({shaft_deviation_low} to {shaft_deviation_high}).
      source: iso-286#deviations
    - when: vibrating
      text: Hold cylindricity to {shaft_cylindricity_max} on the radius, and Ra to {roughness_max}.
      source: skf-ti-0401#table-6
    - when: vibrating and maker != "SKF" and not clamped_inner_ring
      text: FAG allows g6 and f6; the form is SKF's figure.
      source: fag-wl-21-100#1.5.1
    - when: family == "split"
      text: Any class from h6 to h9 will do.
      source: fag-wl-43-165#fits
    - when: frame_position
      text: Under a withdrawal sleeve, h8 or h9 will do.
      source: fag-wl-21-100#3.5
  source: iso-286#deviations
  examples:
    - {given: {family: split}, expect: given}
    - {given: {machine: elevator, family: sealed}, expect: not-applicable}

- advise: shoulders
  title: Shoulders
  text: >-
    Make the shaft shoulder at least {shaft_shoulder_min} and the housing shoulder at most {housing_shoulder_max},
    with fillets up to {fillet_max}.
  source: conventions#definitions
  notes:
    - {when: family == "sealed", text: These are the listed mounting dimensions., source: schaeffler-tpi-218#dimension-table}
    - {when: maker == "SKF", text: These are the listed abutment dimensions., source: skf-ti-0401#product-table}
  examples: [{given: {catalogue_entry: WS22212-E1-2RSR}, expect: given}]
