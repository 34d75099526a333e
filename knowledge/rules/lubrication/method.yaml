- derive: lubrication
  id: sealed-is-greased
  when: known(family) and family == "sealed"
  value: '"grease"'
  source: [schaeffler-tpi-218#series-222-223, schaeffler-tpi-218#series-240-241]
  examples: [{given: {family: sealed}, expect: grease}]

# The 2 in the grease codes KP2K and KP2R.
- derive: nlgi
  id: factory-grease-grade
  when: known(family) and family == "sealed"
  value: 2
  inferred: true
  source: [schaeffler-tpi-218#series-222-223, schaeffler-tpi-218#series-240-241]
  examples: [{given: {family: sealed}, expect: 2}]

- check: lubrication-method
  title: Lubrication method
  when: vibratory_machine
  require: lubrication == "oil-circulation" or speed_index <= (300000 if lubrication == "grease" else 500000)
  prefer: lubrication == "oil-circulation" or speed_index <= 300000
  essential: true
  measure:
    fact: speed_index
    max: not_applicable if lubrication == "oil-circulation" else 500000 if lubrication == "oil-bath" and speed_index > 500000 else 300000
  holds: The speed allows {lubrication}.
  caution: At n·dm = {speed_index}, above 300,000, an oil bath serves only with frequent oil changes.
  otherwise: n·dm = {speed_index} is too fast for {lubrication}. Grease serves to 300,000, an oil bath to 500,000 at most.
  remedy: Change to circulating oil, lower the speed or take a smaller bearing.
  notes:
    - when: status("lubrication-method") == "pass" and lubrication != "oil-circulation"
      text: n·dm is {speed_index}, within 300,000.
  source: [fag-wl-21-100#4.1, fag-wl-21-100#4.2, fag-wl-21-100#4.2.1]
  context: {machine: saw-frame}
  examples:
    - {given: {lubrication: grease, speed_index: 300000}, expect: pass}
    - {given: {lubrication: grease, speed_index: 300001}, expect: fail}
    - {given: {lubrication: oil-bath, speed_index: 500000}, expect: warn}
    - {given: {lubrication: oil-bath, speed_index: 500001}, expect: fail}
    - {given: {lubrication: oil-circulation, speed_index: 600000}, expect: pass}
    - {given: {speed_index: 100000}, expect: undecided}

- check: heat-removal
  title: Removal of heat
  when: vibratory_machine and known(heat_removal) and heat_removal
  require: lubrication == "oil-circulation"
  measure: {fact: lubrication}
  holds: Circulating oil carries the heat away.
  otherwise: Much heat must be removed or the sump is too small, which {lubrication} cannot make up for.
  remedy: Change to circulating oil.
  source: fag-wl-21-100#4.2.2
  context: {machine: linear-screen, heat_removal: yes}
  examples:
    - {given: {lubrication: oil-circulation}, expect: pass}
    - {given: {lubrication: oil-bath}, expect: fail}
    - {expect: undecided}

- check: additives
  title: EP additives
  when: vibratory_machine and known(ep_additives)
  prefer: ep_additives
  measure: {fact: ep_additives}
  holds: The lubricant has proven EP additives.
  caution: Both makers ask for EP additives in the lubricant of a vibratory machine, and this one has none that are proven.
  remedy: Take a lubricant with them.
  source: [fag-wl-21-100#4.1, fag-wl-21-100#4.2, skf-ti-0401#oil-bath]
  examples:
    - {given: {machine: linear-screen, ep_additives: yes}, expect: pass}
    - {given: {machine: linear-screen, ep_additives: no}, expect: warn}
    - {given: {ep_additives: no}, expect: undecided}

- check: regreasing-access
  title: Access for regreasing
  when: vibratory_machine and lubrication == "grease" and known(regreasing_possible)
  prefer: regreasing_possible or (known(grease_supply) and grease_supply == "continuous")
  measure: {fact: regreasing_possible}
  holds: Fresh grease can reach the bearing often enough.
  caution: A greased bearing here needs fresh grease every few days, which maintenance cannot give.
  remedy: Fit a central supply, or change to oil.
  source: [fag-wl-21-100#4.1, fag-wl-21-100#4.2, skf-ti-0401#oil-bath]
  context: {machine: linear-screen}
  examples:
    - {given: {lubrication: grease, regreasing_possible: yes}, expect: pass}
    - {given: {lubrication: grease, regreasing_possible: no}, expect: warn}
    - {given: {regreasing_possible: no}, expect: undecided}

# 95 °C is the limit of the hotter of SKF's two greases for screens.
- derive: grease_suits
  when: vibratory_machine
  value: >-
    machine not in ("road-roller", "planetary-gear") and speed_index <= 300000 and temperature <= 95
    and not (known(regreasing_possible) and not regreasing_possible) and known(listed_interval)
    and (frame_position or (rotating_acceleration <= nlgi_3_limit and linear_acceleration <= nlgi_3_limit))
    if known(speed_index) else speed_index <= 300000
  inferred: true
  source: [fag-wl-21-100#4.1, skf-ti-0401#grease, skf-ti-0401#table-3, skf-ti-0401#table-8, skf-ti-0401#road-rollers]
  context: {machine: circle-throw-screen, bore: 120, outside_diameter: 260, speed: 1200, temperature: 70}
  examples:
    - {given: {amplitude: 3}, expect: yes}
    - {given: {amplitude: 5}, expect: no}
    - {given: {amplitude: 3, temperature: 96}, expect: no}
    - {given: {amplitude: 3, regreasing_possible: no}, expect: no}
    - {expect: unknown}

- derive: recommended_lubrication
  when: vibratory_machine
  value: >-
    "oil-circulation" if speed_index > 300000 or (known(heat_removal) and heat_removal)
    else "grease" if grease_suits else "oil-bath"
  inferred: true
  source: [fag-wl-21-100#4, fag-wl-21-100#4.2, fag-wl-21-100#4.2.2, skf-ti-0401#lubrication, skf-ti-0401#oil-bath]
  context: {machine: linear-screen}
  examples:
    - {given: {speed_index: 300000, grease_suits: yes}, expect: grease}
    - {given: {speed_index: 300000, grease_suits: no}, expect: oil-bath}
    - {given: {speed_index: 300001}, expect: oil-circulation}
    - {given: {speed_index: 100000, heat_removal: yes}, expect: oil-circulation}

- derive: recommended_lubrication
  id: recommended-lubrication-split-or-sealed
  when: not vibratory_machine and family in ("split", "sealed")
  value: '"grease"'
  source: [fag-wl-43-165#lubrication, schaeffler-tpi-218#features]
  examples: [{given: {machine: fan, family: split}, expect: grease}]

- derive: planned_lubrication
  value: lubrication if known(lubrication) else recommended_lubrication
  source: conventions#definitions
  examples:
    - {given: {lubrication: oil-bath, recommended_lubrication: grease}, expect: oil-bath}
    - {given: {recommended_lubrication: grease}, expect: grease}

- derive: greased_vibratory
  value: vibratory_machine and planned_lubrication == "grease" and not (known(family) and family == "sealed")
  source: conventions#definitions
  examples: [{given: {machine: saw-frame, lubrication: grease}, expect: yes}]

- derive: oiled_vibratory
  value: vibratory_machine and planned_lubrication != "grease"
  source: conventions#definitions
  examples: [{given: {machine: saw-frame, lubrication: oil-bath}, expect: yes}]

- advise: lubrication-choice
  title: Method
  when: vibratory_machine
  text: For this duty we recommend {recommended_lubrication}.
  notes:
    - when: lubrication != recommended_lubrication
      text: The design states {lubrication}, which the rest of this plan follows.
    - when: recommended_lubrication == "grease"
      text: Speed, temperature and acceleration are all within what grease can do.
    - when: speed_index > 300000
      text: n·dm = {speed_index} is beyond the 300,000 of grease and of an ordinary oil bath.
    - when: temperature > 95
      text: "{temperature} is beyond the {95 °C} of SKF's screen greases."
    - when: acceleration > nlgi_3_limit
      text: "{acceleration} is beyond the {nlgi_3_limit} that even NLGI 3 grease holds."
    - when: known(speed_index) and not known(listed_interval)
      text: SKF lists no regreasing interval for this size and speed.
    - when: machine in ("road-roller", "planetary-gear")
      text: Such machines usually run in oil.
    - when: external_heat and recommended_lubrication == "grease"
      text: Outside heat may still call for oil, or for a grease made for high temperature.
    - when: not regreasing_possible
      text: Oil spares the frequent regreasing.
  inferred: true
  source: [fag-wl-21-100#4, fag-wl-21-100#4.2, skf-ti-0401#lubrication]
  examples:
    - {given: {machine: linear-screen, speed_index: 400000}, expect: given}
    - {given: {machine: linear-screen}, expect: unknown}

- advise: split-greasing
  title: Grease
  when: family == "split" and not vibratory_machine
  text: >-
    Use a lithium grease of NLGI 2 with EP additives, fed through the groove and holes of the outer ring.
    Regrease as often as an unsplit bearing in the same duty; these publications give no interval for that.
  source: fag-wl-43-165#lubrication
  examples: [{given: {family: split, machine: fan}, expect: given}]

- check: split-grease
  title: Grease of the split bearing
  when: known(family) and family == "split" and not vibratory_machine
  prefer: lubrication == "grease" and (not known(nlgi) or nlgi == 2)
  holds: It is greased, as split bearings usually are.
  caution: Split bearings usually run on NLGI 2 lithium grease with EP additives, and this design differs.
  remedy: Confirm the lubricant with FAG.
  source: fag-wl-43-165#lubrication
  context: {family: split, machine: fan}
  examples:
    - {given: {lubrication: grease, nlgi: 2}, expect: pass}
    - {given: {lubrication: grease, nlgi: 1}, expect: warn}
    - {given: {lubrication: oil-bath}, expect: warn}
    - {expect: undecided}

- advise: sealed-grease
  title: Factory grease
  when: family == "sealed"
  text: The bearing comes greased; other greases and fills can be agreed. Have the life of the grease checked for this duty.
  notes:
    - when: series in ("222", "223")
      text: It holds KP2K-20 to DIN 51825, in 25 to 40 % of its free space.
      source: schaeffler-tpi-218#series-222-223
    - when: series in ("240", "241")
      text: It holds KP2R-30 to DIN 51825, in 60 % of its free space.
      source: schaeffler-tpi-218#series-240-241
    - when: lubrication_groove
      text: It can be regreased through the groove and three holes of its outer ring.
    - when: not lubrication_groove
      text: With H40 the outer ring is closed, so it cannot be regreased.
  source: schaeffler-tpi-218#designs-table
  examples: [{given: {family: sealed}, expect: given}]

- check: sealed-lubrication
  title: Lubrication of a sealed bearing
  when: family == "sealed" and known(given(lubrication))
  require: lubrication == "grease"
  measure: {fact: lubrication}
  holds: It runs on its own grease.
  otherwise: The seals keep the bearing's own grease in and the {lubrication} out.
  remedy: State grease, or take an open bearing.
  inferred: true
  source: schaeffler-tpi-218#features
  context: {family: sealed}
  examples:
    - {given: {lubrication: grease}, expect: pass}
    - {given: {lubrication: oil-bath}, expect: fail}
    - {given: {lubrication: oil-bath, family: unknown}, expect: undecided}

- check: sealed-relubrication
  title: Regreasing a sealed bearing
  when: >-
    known(family) and family == "sealed"
    and (known(relubrication_interval) or (known(grease_supply) and grease_supply == "continuous"))
  require: lubrication_groove
  measure: {fact: lubrication_groove}
  holds: The outer ring has a groove and holes for the planned regreasing.
  otherwise: Regreasing is planned, but the outer ring of an H40 bearing is closed.
  remedy: Order the bearing without H40, or drop the regreasing.
  source: schaeffler-tpi-218#designs-table
  context: {family: sealed, relubrication_interval: 500}
  examples:
    - {given: {lubrication_groove: yes}, expect: pass}
    - {given: {lubrication_groove: no}, expect: fail}
    - {expect: undecided}
