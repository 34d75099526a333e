# Each check applies once its measurement is stated.

# A seat is measured against the class that the design states, and otherwise against the recommended one.
- derive: inspected_shaft_fit
  value: shaft_fit if known(shaft_fit) else recommended_shaft_fit
  source: conventions#definitions
  examples: [{given: {shaft_fit: g6, recommended_shaft_fit: f6}, expect: g6}]

# FAG allows g6 and f6, so a shaft of unstated class may lie anywhere in the two.
- derive: shaft_spans_two_classes
  value: not known(shaft_fit) and inspected_shaft_fit in ("g6", "f6") and maker != "SKF"
  source: fag-wl-21-100#1.5.1
  examples: [{given: {recommended_shaft_fit: f6, maker: FAG}, expect: yes}]

- derive: accepted_shaft_min
  value: >-
    seat_diameter + lookup("iso-fits", "low", "f6" if shaft_spans_two_classes else inspected_shaft_fit, seat_diameter) / 1000
  source: iso-286#deviations
  examples: [{given: {shaft_spans_two_classes: yes, seat_diameter: 40}, expect: 39.959}]

- derive: accepted_shaft_max
  value: >-
    seat_diameter + lookup("iso-fits", "high", "g6" if shaft_spans_two_classes else inspected_shaft_fit, seat_diameter) / 1000
  source: iso-286#deviations
  examples: [{given: {shaft_spans_two_classes: yes, seat_diameter: 120}, expect: 119.988}]

- derive: inspected_housing_fit
  value: housing_fit if known(housing_fit) else recommended_housing_fit
  source: conventions#definitions
  examples: [{given: {recommended_housing_fit: P6}, expect: P6}]

- derive: accepted_housing_min
  value: outside_diameter + lookup("iso-fits", "low", inspected_housing_fit, outside_diameter) / 1000
  source: iso-286#deviations
  examples: [{given: {inspected_housing_fit: P6, outside_diameter: 260}, expect: 259.921}]

- derive: accepted_housing_max
  value: outside_diameter + lookup("iso-fits", "high", inspected_housing_fit, outside_diameter) / 1000
  source: iso-286#deviations
  examples: [{given: {inspected_housing_fit: P6, outside_diameter: 260}, expect: 259.953}]

- check: measured-shaft
  title: Measured shaft seat
  when: known(measured_shaft_diameter)
  require: accepted_shaft_min <= measured_shaft_diameter <= accepted_shaft_max
  measure: {fact: measured_shaft_diameter, min: accepted_shaft_min, max: accepted_shaft_max}
  holds: "{measured_shaft_diameter} lies within {accepted_shaft_min} to {accepted_shaft_max}."
  otherwise: "{measured_shaft_diameter} lies outside {accepted_shaft_min} to {accepted_shaft_max}."
  remedy: Rework or replace the shaft before mounting.
  essential: true
  text: The sources recommend no class for this seat; state the drawing's as shaft_fit.
  notes:
    - {when: not shaft_spans_two_classes, text: "Those are the limits of {inspected_shaft_fit}."}
    - {when: shaft_spans_two_classes, text: "Those are the limits of g6 and f6 together, since no class is stated."}
  source: [iso-286#deviations, skf-ti-0401#shafts]
  context: {machine: linear-screen, catalogue_entry: 22324ED.T41A}
  examples:
    - {given: {measured_shaft_diameter: 119.988}, expect: pass}
    - {given: {measured_shaft_diameter: 119.942}, expect: pass}
    - {given: {measured_shaft_diameter: 119.989}, expect: fail}
    - {given: {measured_shaft_diameter: 119.941}, expect: fail}
    - {given: {measured_shaft_diameter: 119.95, shaft_fit: g6}, expect: fail}
    - {given: {measured_shaft_diameter: 119.95, catalogue_entry: unknown}, expect: undecided}

- check: measured-housing
  title: Measured housing bore
  when: known(measured_housing_diameter)
  require: accepted_housing_min <= measured_housing_diameter <= accepted_housing_max
  measure: {fact: measured_housing_diameter, min: accepted_housing_min, max: accepted_housing_max}
  holds: "{measured_housing_diameter} lies within {inspected_housing_fit}, {accepted_housing_min} to {accepted_housing_max}."
  otherwise: "{measured_housing_diameter} lies outside {inspected_housing_fit}, {accepted_housing_min} to {accepted_housing_max}."
  remedy: Rework or replace the housing before mounting.
  essential: true
  text: The sources recommend no class for this bore; state the drawing's as housing_fit.
  source: [iso-286#deviations, skf-ti-0401#housings]
  context: {machine: linear-screen, catalogue_entry: 22324ED.T41A}
  examples:
    - {given: {measured_housing_diameter: 259.953}, expect: pass}
    - {given: {measured_housing_diameter: 259.954}, expect: fail}
    - {given: {measured_housing_diameter: 259.92}, expect: fail}
    - {given: {measured_housing_diameter: 259.95, catalogue_entry: unknown}, expect: undecided}

# Table 6 binds SKF's bearings. FAG prints no such limits, so for other makers' it only warns.
- check: shaft-cylindricity
  title: Form of the shaft seat
  when: known(shaft_cylindricity)
  require: shaft_cylindricity <= shaft_cylindricity_max or maker != "SKF"
  prefer: shaft_cylindricity <= shaft_cylindricity_max
  measure: {fact: shaft_cylindricity, max: shaft_cylindricity_max}
  holds: "{shaft_cylindricity} is within {shaft_cylindricity_max}."
  caution: "{shaft_cylindricity} is above the {shaft_cylindricity_max} that SKF allows for its own bearings."
  otherwise: "{shaft_cylindricity} is above the permitted {shaft_cylindricity_max}."
  remedy: Regrind or replace the shaft.
  text: The sources limit this only on the seats of vibrating bearings.
  source: skf-ti-0401#table-6
  context: {vibrating: yes, bore: 120}
  examples:
    - {given: {maker: SKF, shaft_cylindricity: 7.5}, expect: pass}
    - {given: {maker: SKF, shaft_cylindricity: 7.6}, expect: fail}
    - {given: {maker: FAG, shaft_cylindricity: 7.6}, expect: warn}
    - {given: {bore: unknown, shaft_cylindricity: 1}, expect: undecided}

- check: housing-cylindricity
  title: Form of the housing bore
  when: known(housing_cylindricity)
  require: housing_cylindricity <= housing_cylindricity_max or maker != "SKF"
  prefer: housing_cylindricity <= housing_cylindricity_max
  measure: {fact: housing_cylindricity, max: housing_cylindricity_max}
  holds: "{housing_cylindricity} is within {housing_cylindricity_max}."
  caution: "{housing_cylindricity} is above the {housing_cylindricity_max} that SKF allows for its own bearings."
  otherwise: "{housing_cylindricity} is above the permitted {housing_cylindricity_max}."
  remedy: Rebore or replace the housing, and see that the frame does not distort it.
  text: The sources limit this only on the seats of vibrating bearings.
  source: skf-ti-0401#table-6
  context: {vibrating: yes, bore: 120}
  examples:
    - {given: {maker: SKF, housing_cylindricity: 8}, expect: pass}
    - {given: {maker: SKF, housing_cylindricity: 8.1}, expect: fail}
    - {given: {maker: FAG, housing_cylindricity: 8.1}, expect: warn}
    - {given: {bore: unknown, housing_cylindricity: 1}, expect: undecided}

- check: shaft-roughness
  title: Roughness of the shaft seat
  when: known(shaft_roughness)
  require: shaft_roughness <= roughness_max or maker != "SKF"
  prefer: shaft_roughness <= roughness_max
  measure: {fact: shaft_roughness, max: roughness_max}
  holds: "{shaft_roughness} is within {roughness_max}."
  caution: "{shaft_roughness} is above the {roughness_max} that SKF allows for its own bearings."
  otherwise: "{shaft_roughness} is above the permitted {roughness_max}."
  remedy: Finish the seat more finely.
  text: The sources limit this only on the seats of vibrating bearings.
  source: skf-ti-0401#table-6
  context: {vibrating: yes, bore: 120}
  examples:
    - {given: {maker: SKF, shaft_roughness: 1.6}, expect: pass}
    - {given: {maker: SKF, shaft_roughness: 1.7}, expect: fail}
    - {given: {maker: FAG, shaft_roughness: 1.7}, expect: warn}
    - {given: {bore: unknown, shaft_roughness: 1}, expect: undecided}

- check: housing-roughness
  title: Roughness of the housing bore
  when: known(housing_roughness)
  require: housing_roughness <= roughness_max or maker != "SKF"
  prefer: housing_roughness <= roughness_max
  measure: {fact: housing_roughness, max: roughness_max}
  holds: "{housing_roughness} is within {roughness_max}."
  caution: "{housing_roughness} is above the {roughness_max} that SKF allows for its own bearings."
  otherwise: "{housing_roughness} is above the permitted {roughness_max}."
  remedy: Finish the bore more finely.
  text: The sources limit this only on the seats of vibrating bearings.
  source: skf-ti-0401#table-6
  context: {vibrating: yes, bore: 120}
  examples:
    - {given: {maker: SKF, housing_roughness: 1.6}, expect: pass}
    - {given: {maker: SKF, housing_roughness: 1.7}, expect: fail}
    - {given: {maker: FAG, housing_roughness: 1.7}, expect: warn}
    - {given: {bore: unknown, housing_roughness: 1}, expect: undecided}

- check: clearance-before-mounting
  title: Clearance before mounting
  when: known(clearance_before)
  require: clearance_min <= clearance_before <= clearance_max
  measure: {fact: clearance_before, min: clearance_min, max: clearance_max}
  holds: "{clearance_before} lies within {clearance}, {clearance_min} to {clearance_max}."
  otherwise: "{clearance_before} lies outside {clearance}, {clearance_min} to {clearance_max}."
  remedy: Measure again; if it stands, this is not the bearing that was ordered, or it is worn.
  source: [fag-wl-21-100#fig-4, skf-ti-0401#table-2]
  examples:
    - {given: {catalogue_entry: 22324ED.T41A, clearance_before: 0.16 mm}, expect: pass}
    - {given: {catalogue_entry: 22324ED.T41A, clearance_before: 159}, expect: fail}
    - {given: {catalogue_entry: 22324ED.T41A, clearance_before: 211}, expect: fail}
    - {given: {clearance_before: 180}, expect: undecided}

- check: clearance-after-mounting
  title: Clearance after mounting
  when: known(clearance_after)
  require: >-
    clearance_after > 0 and (clearance_after >= residual_clearance_min
    or (known(residual_clearance_min) and not standard_taper and maker != "SKF"))
  essential: true
  text: The sources give the clearance after mounting only for a 1:12 taper, and for C4 on a vibrating seat.
  prefer: clearance_after >= residual_clearance_min and (standard_taper or clearance_after <= residual_clearance_max)
  measure: {fact: clearance_after, min: residual_clearance_min, max: residual_clearance_max}
  holds: "{clearance_after} of clearance remains; the least is {residual_clearance_min}."
  caution: "{clearance_after} lies outside the {residual_clearance_min} to {residual_clearance_max} that SKF expects after mounting."
  otherwise: Only {clearance_after} of clearance remains, so the bearing may run preloaded and hot.
  remedy: Take the bearing out and measure the seats. Too little clearance means too tight a fit, too much a loose one.
  notes:
    - {when: status("clearance-after-mounting") == "fail", text: "At least {residual_clearance_min} must remain."}
  source: [fag-wl-21-100#fig-5, skf-ti-0401#table-6]
  context: {machine: linear-screen, catalogue_entry: 22320 EJA/VA405}
  examples:
    - {given: {clearance_after: 95}, expect: pass}
    - {given: {clearance_after: 94}, expect: fail}
    - {given: {clearance_after: 151}, expect: warn}
    - {given: {catalogue_entry: 22320ED.T41A, clearance_after: 94}, expect: warn}
    - {given: {catalogue_entry: 22320ED.T41A, clearance_after: 0}, expect: fail}
    - {given: {catalogue_entry: 22320 EKJA/VA405, clearance_after: 80}, expect: pass}
    - {given: {catalogue_entry: 22320 EKJA/VA405, clearance_after: 79}, expect: fail}
    - {given: {catalogue_entry: unknown, clearance_after: 79}, expect: undecided}

- check: clearance-readings
  title: Clearance readings
  when: known(clearance_after)
  require: clearance_after <= (clearance_before if known(clearance_before) else clearance_max)
  measure: {fact: clearance_after, max: clearance_before if known(clearance_before) else clearance_max}
  holds: The clearance is no larger after mounting than before.
  otherwise: "{clearance_after} after mounting is more than the bearing had before, and mounting can only reduce it."
  remedy: Measure again; if it stands, the bearing is worn or not the one that was ordered.
  inferred: true
  source: conventions#consistency
  examples:
    - {given: {clearance_before: 162, clearance_after: 162}, expect: pass}
    - {given: {clearance_before: 162, clearance_after: 174}, expect: fail}
    - {given: {clearance_max: 220, clearance_after: 400}, expect: fail}
    - {given: {clearance_after: 400}, expect: undecided}

- derive: clearance_reduction
  value: clearance_before - clearance_after
  source: fag-wl-21-100#1.5.2
  examples: [{given: {clearance_before: 190, clearance_after: 130}, expect: 60}]

- check: clearance-reduction
  title: Clearance reduction
  when: bore_form == "tapered" and (known(clearance_before) or known(clearance_after))
  require: clearance_reduction_min <= clearance_reduction <= clearance_reduction_max
  measure: {fact: clearance_reduction, min: clearance_reduction_min, max: clearance_reduction_max}
  holds: "{clearance_reduction} lies within {clearance_reduction_min} to {clearance_reduction_max}."
  otherwise: The clearance shrank by {clearance_reduction}, outside {clearance_reduction_min} to {clearance_reduction_max}.
  remedy: With too little, drive the bearing further up; with too much, release it and begin again.
  text: The sources give the clearance reduction only for a bore tapered 1:12.
  source: [fag-wl-21-100#fig-5, fag-wl-21-100#1.5.2]
  context: {bore_form: tapered, bore: 120, clearance_before: 190}
  examples:
    - {given: {clearance_after: 140}, expect: pass}
    - {given: {clearance_after: 141}, expect: fail}
    - {given: {clearance_after: 119}, expect: fail}
    - {expect: undecided}

- check: drive-up
  title: Drive-up
  when: known(drive_up)
  require: drive_up_min <= drive_up <= drive_up_max
  essential: true
  text: The sources give the drive-up only for a bore tapered 1:12.
  measure: {fact: drive_up, min: drive_up_min, max: drive_up_max}
  holds: "{drive_up} lies within {drive_up_min} to {drive_up_max}."
  otherwise: "{drive_up} lies outside the {drive_up_min} to {drive_up_max} of this taper."
  notes:
    - {when: not known(taper_seat), text: "That range spans both a tapered shaft and a sleeve, since the seat is not stated."}
  remedy: Mount it again, and confirm the result by the clearance reduction.
  source: fag-wl-21-100#fig-5
  context: {bore_form: tapered, bore: 120}
  examples:
    - {given: {taper_seat: shaft, drive_up: 0.7}, expect: pass}
    - {given: {taper_seat: sleeve, drive_up: 0.7}, expect: fail}
    - {given: {drive_up: 5}, expect: fail}
    - {given: {drive_up: 1, bore_form: cylindrical}, expect: not-covered}
