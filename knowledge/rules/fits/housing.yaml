- derive: skf_housing_fit
  when: vibrating and not toroidal
  value: lookup("seats", "housing_fit", bore)
  inferred: true
  source: skf-ti-0401#table-6
  context: {vibrating: yes}
  examples:
    - {given: {bore: 70}, expect: N6}
    - {given: {bore: 75}, expect: P6}

- derive: recommended_housing_fit
  id: housing-fit-tight
  when: vibrating and not toroidal
  value: skf_housing_fit if maker == "SKF" else "P6"
  source: [fag-wl-21-100#1.5.1, skf-ti-0401#table-6]
  context: {machine: linear-screen, bore: 40}
  examples:
    - {given: {maker: FAG}, expect: P6}
    - {given: {maker: SKF}, expect: N6}

- derive: recommended_housing_fit
  id: housing-fit-loose
  when: (frame_position or (known(family) and family == "split" and not vibrating)) and load_direction == "constant"
  overrides: housing-fit-tight
  value: '"H7" if frame_position else "H8"'
  source: [fag-wl-21-100#3.5, fag-wl-43-165#fits]
  examples:
    - {given: {frame_position: yes}, expect: H7}
    - {given: {machine: fan, family: split}, expect: H8}

- check: housing-fit
  id: housing-fit-vibrating
  title: Housing fit
  when: vibrating and not toroidal
  overrides: housing-fit
  require: letters(housing_fit) in ("M", "N", "P", "R", "S", "T", "U")
  prefer: housing_fit == recommended_housing_fit
  measure: {fact: housing_fit}
  holds: "{housing_fit} holds the outer ring against the rotating load."
  caution: "{housing_fit} is a tight fit, but not the maker's; too little grip lets the ring turn, too much eats the clearance."
  otherwise: In a {housing_fit} bore the rotating load turns the outer ring, which wears the housing and heats the bearing.
  remedy: Make the bore {recommended_housing_fit}.
  notes:
    - {when: maker == "SKF", text: "SKF takes {skf_housing_fit} for this size, and FAG P6 for all."}
    - {when: maker != "SKF", text: "FAG takes P6 for all sizes, and SKF {skf_housing_fit} for this one."}
  source: [fag-wl-21-100#1.5.1, skf-ti-0401#table-6, skf-ti-0401#housings]
  context: {machine: linear-screen, bore: 60}
  examples:
    - {given: {maker: FAG, housing_fit: P6}, expect: pass}
    - {given: {maker: SKF, housing_fit: N6}, expect: pass}
    - {given: {maker: SKF, housing_fit: P6}, expect: warn}
    - {given: {maker: FAG, housing_fit: H7}, expect: fail}
    - {given: {maker: FAG}, expect: undecided}

- check: housing-fit
  id: housing-fit-at-rest
  title: Housing fit
  when: frame_position or (known(family) and family == "split" and not vibrating)
  overrides: [housing-fit, housing-fit-vibrating]
  require: letters(housing_fit) in ("A", "B", "C", "CD", "D", "E", "EF", "F", "FG", "G", "H", "J", "JS")
  prefer: housing_fit == "H7" or (housing_fit == "H8" and not frame_position)
  measure: {fact: housing_fit}
  holds: "{housing_fit} leaves the outer ring free to slide."
  caution: "{housing_fit} is not a fit that FAG names, which are H7 and, for a split bearing, H8."
  otherwise: "{housing_fit} grips the outer ring, which must be free to slide here."
  remedy: Make the bore H7.
  source: [fag-wl-43-165#fits, fag-wl-21-100#3.5]
  examples:
    - {given: {machine: fan, family: split, housing_fit: H8}, expect: pass}
    - {given: {frame_position: yes, housing_fit: H8}, expect: warn}
    - {given: {machine: fan, family: split, housing_fit: P6}, expect: fail}
    - {given: {machine: linear-screen, family: split, maker: FAG, housing_fit: H8}, expect: fail}
    - {given: {machine: fan, family: split}, expect: undecided}

# The fits that FAG names for a split bearing are loose ones, and so for a load that keeps its direction.
- check: housing-fit
  id: housing-fit-rotating-load
  title: Housing fit
  when: not vibrating and known(given(load_direction)) and load_direction == "rotating"
  overrides: [housing-fit, housing-fit-at-rest]
  require: letters(housing_fit) in ("M", "N", "P", "R", "S", "T", "U") and (family != "split" or not_covered)
  essential: family == "split"
  measure: {fact: housing_fit}
  holds: "{housing_fit} is a tight fit, as a load that circles the outer ring needs. Confirm its class with the maker."
  otherwise: In a {housing_fit} bore a load that circles the outer ring turns it, which wears the housing.
  remedy: Agree a tight fit with the maker.
  text: A load that circles the outer ring needs a tight fit, and FAG names none for a split bearing. Ask FAG.
  inferred: true
  source: [skf-ti-0401#shafts, fag-wl-43-165#fits]
  context: {machine: fan, load_direction: rotating}
  examples:
    - {given: {family: standard, housing_fit: P7}, expect: pass}
    - {given: {family: split, housing_fit: H8}, expect: fail}
    - {given: {family: split, housing_fit: P7}, expect: not-covered}
    - {given: {family: standard}, expect: undecided}

# No built-in rule recommends a fit for the remaining cases, but a company's own may.
- check: housing-fit
  title: Housing fit
  when: known(housing_fit)
  prefer: housing_fit == recommended_housing_fit
  measure: {fact: housing_fit}
  holds: It is the recommended {housing_fit}.
  caution: "{housing_fit} is not the recommended {recommended_housing_fit}."
  remedy: Confirm the fit with the maker.
  text: The sources give no housing fit for this bearing in this duty; take it from the maker's catalogue.
  source: conventions#definitions
  context: {machine: elevator, family: sealed, housing_fit: H7}
  examples:
    - {expect: not-covered}
    - {given: {recommended_housing_fit: H7}, expect: pass}
    - {given: {recommended_housing_fit: P6}, expect: warn}

- derive: drawing_housing_fit
  value: housing_fit if known(status("housing-fit")) and status("housing-fit") == "pass" else recommended_housing_fit
  source: conventions#definitions
  context: {machine: fan, family: split}
  examples:
    - {given: {housing_fit: H7}, expect: H7}
    - {given: {housing_fit: P6}, expect: H8}

- derive: {housing_deviation_high: high, housing_deviation_low: low}
  id: housing-deviations
  table: iso-fits
  keys: [drawing_housing_fit, outside_diameter]
  source: iso-286#deviations
  examples:
    - {given: {drawing_housing_fit: P6, outside_diameter: 260}, expect: {housing_deviation_high: -47, housing_deviation_low: -79}}
    - {given: {drawing_housing_fit: H8, outside_diameter: 540}, expect: {housing_deviation_high: not-covered}}

- derive: housing_diameter_min
  value: outside_diameter + housing_deviation_low / 1000
  source: iso-286#deviations
  examples: [{given: {outside_diameter: 1, housing_deviation_low: -79}, expect: 0.921}]

- derive: housing_diameter_max
  value: outside_diameter + housing_deviation_high / 1000
  source: iso-286#deviations
  examples: [{given: {outside_diameter: 1, housing_deviation_high: -47}, expect: 0.953}]

- advise: housing-seat
  title: Housing bore
  text: Make it {drawing_housing_fit}.
  notes:
    - text: That is {housing_diameter_min} to {housing_diameter_max} ({housing_deviation_low} to {housing_deviation_high}).
    - when: vibrating
      text: Hold cylindricity to {housing_cylindricity_max} on the radius, and Ra to {roughness_max}; the outer ring copies the bore's form.
      source: [skf-ti-0401#table-6, skf-ti-0401#housings]
    - when: vibrating and maker != "SKF"
      text: The class is FAG's, the form SKF's figure.
      source: fag-wl-21-100#1.5.1
    - when: vibrating and not screen
      text: SKF gives these limits for screens.
    - when: family == "split" and not vibrating
      text: H7 and H8 are both usual.
      source: fag-wl-43-165#fits
    - when: frame_position
      text: The load on a frame bearing keeps its direction, so the fit is loose.
      source: fag-wl-21-100#3.5
  source: iso-286#deviations
  examples: [{given: {frame_position: yes}, expect: given}]
