- derive: recommended_oil_grade
  when: oiled_vibratory
  value: 150 if temperature <= 75 else 220
  source: skf-ti-0401#oil-bath
  context: {oiled_vibratory: yes}
  examples:
    - {given: {temperature: 75}, expect: 150}
    - {given: {temperature: 76}, expect: 220}

- advise: oil-choice
  title: Oil
  when: oiled_vibratory
  text: >-
    Use a mineral or synthetic oil of ISO VG {recommended_oil_grade} with additives against wear (EP), rust and foam,
    clean to -/15/12 of ISO 4406. Take no silicone oil, and avoid viscosity index improvers.
  notes:
    - when: planned_lubrication == "oil-circulation"
      text: Oil that arrives cool may be of a thinner grade.
      source: skf-ti-0401#circulating-oil
    - text: Confirm that it gives κ of at least 2, which takes twice {rated_viscosity} at the running temperature.
      source: fag-wl-21-100#4.2
  source: [skf-ti-0401#oil-bath, fag-wl-21-100#4.3]
  examples: [{given: {oiled_vibratory: yes, temperature: 70}, expect: given}]

- check: oil-grade
  title: Oil grade
  when: vibratory_machine and lubrication == "oil-bath"
  prefer: viscosity_40 >= recommended_oil_grade
  measure: {fact: viscosity_40, min: recommended_oil_grade}
  holds: "{viscosity_40} meets ISO VG {recommended_oil_grade}."
  caution: The oil has {viscosity_40}, and at {temperature} SKF recommends ISO VG {recommended_oil_grade}.
  remedy: Change to that grade.
  source: skf-ti-0401#oil-bath
  context: {machine: linear-screen, lubrication: oil-bath}
  examples:
    - {given: {temperature: 75, viscosity_40: 150}, expect: pass}
    - {given: {temperature: 76, viscosity_40: 150}, expect: warn}
    - {given: {temperature: 76}, expect: undecided}

- check: oil-type
  title: Kind of oil
  when: vibratory_machine and lubrication != "grease"
  require: not (known(base_oil) and base_oil == "silicone")
  prefer: base_oil != "silicone" and not vi_improvers
  holds: The oil is {base_oil}, without viscosity index improvers.
  caution: FAG advises against oils with viscosity index improvers.
  otherwise: Silicone oil is not fit for these bearings.
  remedy: Take a single-grade mineral or synthetic oil whose additives are proven in rolling bearings.
  source: fag-wl-21-100#4.3
  context: {machine: linear-screen, lubrication: oil-bath}
  examples:
    - {given: {base_oil: synthetic, vi_improvers: no}, expect: pass}
    - {given: {vi_improvers: yes}, expect: warn}
    - {given: {base_oil: silicone}, expect: fail}
    - {given: {base_oil: mineral}, expect: undecided}

# The digits of -/15/12 are 1512.
- derive: oil_code_14um
  value: digits(oil_cleanliness) - 100 * floor(digits(oil_cleanliness) / 100)
  source: conventions#definitions
  examples: [{given: {oil_cleanliness: 18/15/09}, expect: 9}]

- derive: oil_code_6um
  value: floor(digits(oil_cleanliness) / 100) - 100 * floor(digits(oil_cleanliness) / 10000)
  source: conventions#definitions
  examples:
    - {given: {oil_cleanliness: 18/15/09}, expect: 15}
    - {given: {oil_cleanliness: -/17/12}, expect: 17}

- check: oil-cleanliness
  title: Oil cleanliness
  when: vibratory_machine and lubrication != "grease"
  prefer: oil_code_6um <= 15 and oil_code_14um <= 12
  measure: {fact: oil_cleanliness}
  holds: "{oil_cleanliness} meets -/15/12."
  caution: "{oil_cleanliness} is dirtier than the -/15/12 that SKF recommends."
  remedy: Filter the oil, new oil too, before it goes in.
  source: [skf-ti-0401#oil-bath, skf-ti-0401#circulating-oil]
  context: {machine: linear-screen, lubrication: oil-bath}
  examples:
    - {given: {oil_cleanliness: -/15/12}, expect: pass}
    - {given: {oil_cleanliness: 18/15/13}, expect: warn}
    - {expect: undecided}

- derive: {normal_oil_level: normal, lowest_oil_level: lowest}
  id: oil-levels
  when: vibratory_machine and planned_lubrication == "oil-bath" and series in ("223", "233", "453")
  table: oil-levels
  keys: [bore]
  inferred: true
  source: fag-wl-21-100#fig-16
  examples:
    - given: {machine: linear-screen, lubrication: oil-bath, series: "223", bore: 100}
      expect: {normal_oil_level: 78, lowest_oil_level: 84}

- advise: oil-filling
  title: Oil level
  when: vibratory_machine and planned_lubrication == "oil-bath"
  text: Set the level at rest, and watch it through a sight glass; too much oil overheats the bearing.
  notes:
    - when: maker == "SKF"
      text: SKF keeps it {2 mm} to {3 mm} above the edge of the outer raceway and below the middle of the lowest roller; FAG fills to that middle.
    - when: not (known(maker) and maker == "SKF")
      text: FAG fills to the middle of the lowest roller; SKF stays below that, {2 mm} to {3 mm} above the edge of the outer raceway.
    - text: FAG's level lies {normal_oil_level} below the shaft axis, and may sink to {lowest_oil_level}.
      source: fag-wl-21-100#fig-16
    - when: machine == "linear-screen"
      text: In a geared exciter, the lower gear and the flinger must just dip in, and baffles hold the level in the bearings.
      source: fag-wl-21-100#3.4
  source: [fag-wl-21-100#4.2.1, skf-ti-0401#oil-bath]
  examples: [{given: {machine: linear-screen, lubrication: oil-bath}, expect: given}]

- check: oil-level
  title: Oil level
  when: vibratory_machine and lubrication == "oil-bath" and known(oil_level)
  prefer: normal_oil_level <= oil_level <= lowest_oil_level
  measure: {fact: oil_level, min: normal_oil_level, max: lowest_oil_level}
  holds: "{oil_level} below the axis lies between the normal {normal_oil_level} and the lowest {lowest_oil_level}."
  caution: The oil stands {oil_level} below the axis, and should stand {normal_oil_level} to {lowest_oil_level} below it.
  remedy: Correct the level; too high overheats the bearing, too low starves it.
  inferred: true
  source: [fag-wl-21-100#fig-16, skf-ti-0401#oil-bath]
  context: {machine: linear-screen, lubrication: oil-bath, series: "223"}
  examples:
    - {given: {bore: 100, oil_level: 84}, expect: pass}
    - {given: {bore: 100, oil_level: 85}, expect: warn}
    - {given: {bore: 100, oil_level: 70}, expect: warn}
    - {given: {oil_level: 80}, expect: undecided}

- advise: oil-sump
  title: Sump and oil changes
  when: vibratory_machine and planned_lubrication == "oil-bath"
  text: >-
    Make the sump large, using the guard tube if need be, with a passage under the bearing, an overflow hole at the
    level and a magnetic drain plug. Set the change interval by oil samples; FAG's chart for it is not in the sources.
  source: [fag-wl-21-100#3.2, fag-wl-21-100#4.2.1, fag-wl-21-100#fig-17, skf-ti-0401#oil-bath]
  examples: [{given: {machine: linear-screen, lubrication: oil-bath}, expect: given}]

- derive: oil_flow
  when: vibratory_machine and planned_lubrication == "oil-circulation"
  value: 0.00003 * outside_diameter * width
  source: skf-ti-0401#eq-10
  examples: [{given: {machine: saw-frame, lubrication: oil-circulation, outside_diameter: 170, width: 58}, expect: 0.296}]

- advise: oil-circuit
  title: Oil circuit
  when: vibratory_machine and planned_lubrication == "oil-circulation"
  text: >-
    Feed filtered oil through the groove and holes of the outer ring. Give the return ducts 4 to 5 times the
    cross-section of the feed, join both sides of the bearing by a passage, and set the drain so high that some oil
    stays if the pump stops. Monitor pressure, flow and temperature, and change the oil by what samples show.
  notes:
    - text: SKF's guide is {oil_flow} for each bearing; FAG's chart is not in the sources.
      source: [skf-ti-0401#eq-10, fag-wl-21-100#fig-18]
  source: [fag-wl-21-100#4.2.2, fag-wl-21-100#3.3, skf-ti-0401#circulating-oil]
  examples: [{given: {machine: linear-screen, lubrication: oil-circulation}, expect: given}]

- check: oil-flow
  title: Oil flow
  when: vibratory_machine and lubrication == "oil-circulation"
  prefer: supplied_oil_flow >= oil_flow
  measure: {fact: supplied_oil_flow, min: oil_flow}
  holds: "{supplied_oil_flow} meets SKF's guide of {oil_flow}."
  caution: "{supplied_oil_flow} is below SKF's guide of {oil_flow}."
  remedy: Raise the flow.
  source: skf-ti-0401#eq-10
  context: {machine: linear-screen, lubrication: oil-circulation, oil_flow: 0.3}
  examples:
    - {given: {supplied_oil_flow: 0.3}, expect: pass}
    - {given: {supplied_oil_flow: 0.29}, expect: warn}
    - {expect: undecided}

- check: oil-filter
  title: Oil filter
  when: vibratory_machine and lubrication == "oil-circulation"
  require: oil_filter
  measure: {fact: oil_filter}
  holds: The oil is filtered.
  otherwise: Without a filter, the circuit carries wear particles back into the bearing.
  remedy: Fit a filter.
  source: [fag-wl-21-100#4.2.2, skf-ti-0401#circulating-oil]
  context: {machine: linear-screen, lubrication: oil-circulation}
  examples:
    - {given: {oil_filter: yes}, expect: pass}
    - {given: {oil_filter: no}, expect: fail}
    - {expect: undecided}

- check: oil-return
  title: Return ducts
  when: vibratory_machine and lubrication == "oil-circulation"
  prefer: return_duct_ratio >= 4
  measure: {fact: return_duct_ratio, min: 4}
  holds: The return has {return_duct_ratio} times the cross-section of the feed.
  caution: The return has only {return_duct_ratio} times the cross-section of the feed, so oil may back up and leak.
  remedy: Widen it to 4 or 5 times.
  source: [fag-wl-21-100#4.2.2, skf-ti-0401#circulating-oil]
  context: {machine: linear-screen, lubrication: oil-circulation}
  examples:
    - {given: {return_duct_ratio: 4}, expect: pass}
    - {given: {return_duct_ratio: 3.9}, expect: warn}
    - {expect: undecided}
