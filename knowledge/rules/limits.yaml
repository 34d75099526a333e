- derive: speed_index
  value: speed * mean_diameter
  source: fag-wl-21-100#4.1
  examples: [{given: {speed: 1200, mean_diameter: 190}, expect: 228000}]

- check: limiting-speed
  title: Speed
  require: speed <= limiting_speed
  essential: true
  measure: {fact: speed, max: limiting_speed}
  holds: "{speed} is within the limit of {limiting_speed}."
  otherwise: "{speed} is above the bearing's limit of {limiting_speed}."
  remedy: Lower the speed, take a smaller bearing, or ask the maker.
  notes:
    - when: family == "vibratory" and maker == "FAG" and not known(given(limiting_speed))
      text: The limit is that of FAG's table.
      source: [fag-wl-21-100#5.1, fag-wl-21-100#5.2, fag-wl-21-100#5.3]
    - when: maker == "SKF" and not known(given(limiting_speed))
      text: The limit is that of SKF's table.
      source: skf-ti-0401#product-table
    - when: family == "split"
      text: The cage and the jolt at each joint set this limit.
      source: fag-wl-43-165#speed
    - when: family == "sealed"
      text: It holds for the standard grease and fill.
      source: [schaeffler-tpi-218#series-222-223, schaeffler-tpi-218#series-240-241]
  source: conventions#definitions
  examples:
    - {given: {speed: 2600, limiting_speed: 2600}, expect: pass}
    - {given: {speed: 2601, limiting_speed: 2600}, expect: fail}
    - {given: {speed: 1000}, expect: undecided}

# Temperature

- derive: {fill_temperature_min: lowest, fill_temperature_max: highest}
  id: factory-grease
  when: family == "sealed"
  table: factory-greases
  keys: [series]
  source: [schaeffler-tpi-218#series-222-223, schaeffler-tpi-218#series-240-241]
  examples: [{given: {family: sealed, series: "241"}, expect: {fill_temperature_min: -30, fill_temperature_max: 180}}]

- derive: {seal_temperature_min: lowest, seal_temperature_max: highest}
  id: seal-material
  when: family == "sealed"
  table: seal-materials
  keys: [seal_material]
  source: [schaeffler-tpi-218#series-222-223, schaeffler-tpi-218#series-240-241]
  examples: [{given: {family: sealed, seal_material: NBR}, expect: {seal_temperature_min: -30, seal_temperature_max: 100}}]

- derive: temperature_min
  when: family == "sealed"
  value: max(fill_temperature_min, seal_temperature_min)
  source: [schaeffler-tpi-218#series-222-223, schaeffler-tpi-218#series-240-241]
  examples:
    - {given: {catalogue_entry: WS22212-E1-2RSR}, expect: -20}
    - {given: {catalogue_entry: 24028-E1-2VSR-H40}, expect: -20}

- derive: temperature_max
  id: temperature-limit-sealed
  when: family == "sealed"
  value: >-
    min(120, fill_temperature_max, seal_temperature_max) if known(cage) and cage == "polyamide"
    else min(fill_temperature_max, seal_temperature_max)
  notes:
    - {when: cage == "polyamide", text: "A polyamide cage ends at {120 °C}.", source: schaeffler-rolling-bearings#cages}
  source: [schaeffler-tpi-218#series-222-223, schaeffler-tpi-218#series-240-241]
  examples:
    - {given: {catalogue_entry: WS22212-E1-2RSR}, expect: 100}
    - {given: {catalogue_entry: 24028-E1-2VSR-H40}, expect: 180}
    - {given: {catalogue_entry: 24028-E1-2VSR-H40, cage: polyamide}, expect: 120}

- derive: temperature_max
  id: temperature-limit-polyamide
  when: family != "sealed" and known(cage) and cage == "polyamide"
  value: 120
  overrides: [temperature-limit-split, temperature-limit-rings]
  source: schaeffler-rolling-bearings#cages
  examples: [{given: {catalogue_entry: 222SM115T}, expect: 120}]

- derive: temperature_max
  id: temperature-limit-split
  when: family == "split"
  value: 250 if cage == "brass" else not_covered
  text: Split bearings are described with cages of polyamide or brass only.
  source: [skf-rolling-bearings#materials, fag-wl-43-165#design]
  examples:
    - {given: {catalogue_entry: 231SM240MA}, expect: 250}
    - {given: {family: split}, expect: unknown}

- derive: temperature_max
  id: temperature-limit-rings
  when: family in ("vibratory", "standard")
  value: 200
  source: [fag-wl-21-100#1.7, skf-ti-0401#temperature]
  examples: [{given: {family: vibratory}, expect: 200}]

- check: temperature
  title: Temperature
  when: not (known(family) and family == "sealed")
  require: temperature <= temperature_max
  essential: true
  measure: {fact: temperature, max: temperature_max}
  holds: "{temperature} is within the limit of {temperature_max}."
  otherwise: "{temperature} is above the bearing's limit of {temperature_max}."
  remedy: Cool or shield the bearing, or ask the maker for a design that bears more heat.
  notes:
    - when: family == "standard" and not known(cage)
      text: That presumes a metal cage; polyamide ends at {120 °C}.
      source: schaeffler-rolling-bearings#cages
    - when: family == "standard" and not (known(maker) and maker == "SKF") and temperature > 120
      text: The sources state that limit for SKF's bearings and FAG's vibratory ones; confirm it for this one.
    - {when: cage == "polyamide", text: That is the limit of the polyamide cage., source: schaeffler-rolling-bearings#cages}
  source: [fag-wl-21-100#1.7, skf-ti-0401#temperature]
  examples:
    - {given: {family: vibratory, temperature: 392 °F}, expect: pass}
    - {given: {family: vibratory, temperature: 201}, expect: fail}
    - {given: {family: vibratory}, expect: undecided}

- check: temperature
  id: temperature-split
  title: Temperature
  when: known(family) and family == "split"
  overrides: temperature
  require: temperature <= temperature_max
  essential: true
  measure: {fact: temperature, max: temperature_max}
  holds: "{temperature} is within the {temperature_max} of the {cage} cage; the grease may set a lower limit."
  otherwise: "{temperature} is above the {temperature_max} of the {cage} cage; the grease may set a lower limit still."
  remedy: Cool or shield the bearing, or ask FAG for a design that bears more heat.
  notes:
    - when: temperature > 200
      text: The sources do not say that the rings keep their size above {200 °C}; ask FAG.
  source: [fag-wl-43-165#design, schaeffler-rolling-bearings#cages, skf-rolling-bearings#materials]
  context: {family: split}
  examples:
    - {given: {cage: brass, temperature: 250}, expect: pass}
    - {given: {cage: polyamide, temperature: 121}, expect: fail}
    - {given: {temperature: 60}, expect: undecided}

- check: temperature
  id: temperature-sealed
  title: Temperature
  when: known(family) and family == "sealed"
  require: temperature_min <= temperature <= temperature_max
  essential: true
  measure: {fact: temperature, min: temperature_min, max: temperature_max}
  holds: "{temperature} lies within the {temperature_min} to {temperature_max} that grease and seals both allow."
  otherwise: "{temperature} lies outside the {temperature_min} to {temperature_max} that grease and seals both allow."
  remedy: Agree another grease or seal material with Schaeffler, or take another series.
  notes:
    - when: status("temperature") == "fail"
      text: The grease serves from {fill_temperature_min} to {fill_temperature_max}, the {seal_material} seals from {seal_temperature_min} to {seal_temperature_max}.
  source: [schaeffler-tpi-218#series-222-223, schaeffler-tpi-218#series-240-241]
  context: {catalogue_entry: WS22212-E1-2RSR}
  examples:
    - {given: {temperature: 100}, expect: pass}
    - {given: {temperature: -20}, expect: pass}
    - {given: {temperature: 101}, expect: fail}
    - {given: {temperature: -21}, expect: fail}
    - {expect: undecided}

- check: cold-start
  title: Cold start
  when: known(family) and family == "sealed"
  require: lowest_temperature >= temperature_min
  measure: {fact: lowest_temperature, min: temperature_min}
  holds: Grease and seals serve down to {temperature_min}.
  otherwise: The bearing starts at {lowest_temperature}, and grease and seals serve only down to {temperature_min}.
  remedy: Agree another grease or seal material with Schaeffler.
  source: [schaeffler-tpi-218#series-222-223, schaeffler-tpi-218#series-240-241]
  context: {catalogue_entry: 24028-E1-2VSR-H40}
  examples:
    - {given: {lowest_temperature: -20}, expect: pass}
    - {given: {lowest_temperature: -25}, expect: fail}
    - {expect: undecided}

# Misalignment

- check: misalignment
  id: misalignment-fag
  title: Misalignment
  when: vibrating and load_direction == "rotating" and maker == "FAG"
  overrides: [misalignment-sealed, misalignment]
  require: misalignment <= 0.15
  measure: {fact: misalignment, max: 0.15}
  holds: "{misalignment} is within FAG's 0.15°; SKF's normal limit is 0.1°."
  otherwise: "{misalignment} is above FAG's 0.15°; SKF would allow 0.1°, and 0.3° at best."
  remedy: Stiffen the shaft and align the housings, or ask FAG.
  source: [fag-wl-21-100#1.1, skf-ti-0401#misalignment]
  context: {machine: linear-screen, maker: FAG}
  examples:
    - {given: {misalignment: 9 arcmin}, expect: pass}
    - {given: {misalignment: 0.16}, expect: fail}
    - {expect: undecided}

- check: misalignment
  id: misalignment-skf
  title: Misalignment
  when: load_direction == "rotating" and maker == "SKF" and not toroidal
  overrides: [misalignment-sealed, misalignment]
  require: misalignment <= 0.3
  prefer: misalignment <= 0.1
  measure: {fact: misalignment, max: 0.1 if misalignment <= 0.3 else 0.3}
  holds: "{misalignment} is within SKF's 0.1°; FAG allows 0.15°."
  caution: "{misalignment} is above SKF's normal 0.1°. Up to 0.3° needs good lubrication and cooling; FAG allows 0.15°."
  otherwise: "{misalignment} is above the 0.3° that SKF allows at best under a rotating load; FAG allows 0.15°."
  remedy: Stiffen the shaft and align the housings; under a rotating load, tilt makes the rollers slide and heat up.
  source: [skf-ti-0401#misalignment, fag-wl-21-100#1.1]
  context: {machine: linear-screen, maker: SKF}
  examples:
    - {given: {misalignment: 0.1}, expect: pass}
    - {given: {misalignment: 0.3}, expect: warn}
    - {given: {misalignment: 0.31}, expect: fail}
    - {expect: undecided}

- check: misalignment
  id: misalignment-sealed
  title: Misalignment
  when: family == "sealed"
  overrides: misalignment
  require: misalignment <= 0.5
  measure: {fact: misalignment, max: 0.5}
  holds: "{misalignment} is within the 0.5° of a sealed bearing."
  otherwise: "{misalignment} is above the 0.5° that a sealed bearing allows."
  remedy: Align the seats, or take an open bearing.
  source: [schaeffler-tpi-218#series-222-223, schaeffler-tpi-218#series-240-241]
  context: {machine: elevator, family: sealed}
  examples:
    - {given: {misalignment: 0.5}, expect: pass}
    - {given: {misalignment: 0.51}, expect: fail}
    - {expect: undecided}

- check: misalignment
  id: misalignment-other-maker
  title: Misalignment
  when: vibrating and load_direction == "rotating" and maker == "other"
  overrides: [misalignment-sealed, misalignment]
  require: misalignment <= 0.3
  prefer: misalignment <= 0.1
  measure: {fact: misalignment, max: 0.1 if misalignment <= 0.3 else 0.3}
  holds: "{misalignment} is within what both FAG and SKF allow for their own bearings."
  caution: "{misalignment} is above the 0.1° that SKF normally allows for its own bearings."
  otherwise: "{misalignment} is above all that FAG and SKF allow under a rotating load."
  remedy: Stiffen the shaft and align the housings, or ask the maker.
  inferred: true
  source: [skf-ti-0401#misalignment, fag-wl-21-100#1.1]
  context: {machine: linear-screen, maker: other}
  examples:
    - {given: {misalignment: 0.1}, expect: pass}
    - {given: {misalignment: 0.3}, expect: warn}
    - {given: {misalignment: 5}, expect: fail}
    - {expect: undecided}

- check: misalignment
  title: Misalignment
  require: misalignment <= 3 and (maker == "SKF" and series in ("223", "453") and not toroidal or not_covered)
  measure: {fact: misalignment, max: 3}
  holds: "{misalignment} is within the 3° that series 223 allows under a load of constant direction."
  otherwise: "{misalignment} is above the 3° of SKF's series 223 under a load of constant direction, the most that any source allows."
  remedy: Align the seats.
  text: The sources give no limit of misalignment for this bearing in this duty; SKF's 3° are for its own series 223.
  source: skf-ti-0401#misalignment
  context: {machine: conveyor}
  examples:
    - {given: {catalogue_entry: 22320 EJA/VA405, misalignment: 3}, expect: pass}
    - {given: {catalogue_entry: 22320 EJA/VA405, misalignment: 3.1}, expect: fail}
    - {given: {catalogue_entry: 222SM115T, misalignment: 10}, expect: fail}
    - {given: {catalogue_entry: 222SM115T, misalignment: 0.1}, expect: not-covered}
