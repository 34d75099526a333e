- derive: listed_interval
  when: vibratory_machine
  value: lookup("regreasing-intervals", "interval", bore, speed)
  source: skf-ti-0401#table-8
  context: {machine: linear-screen}
  examples:
    - {given: {bore: 140, speed: 850}, expect: 50}
    - {given: {bore: 140, speed: 901}, expect: 10}
    - {given: {bore: 140, speed: 1201}, expect: not-covered}
    - {given: {bore: 40, speed: 2001}, expect: not-covered}

- derive: max_relubrication_interval
  when: greased_vibratory
  value: listed_interval * (2 if frame_position else 1) / (2 if known(vertical_shaft) and vertical_shaft else 1)
  notes:
    - {when: frame_position, text: Doubled for a frame bearing.}
    - {when: vertical_shaft, text: Halved for the vertical shaft.}
    - when: acceleration > 5 or temperature > 70
      text: Only an upper bound, since the table holds to 5 g and {70 °C}.
  source: [skf-ti-0401#table-8, skf-ti-0401#grease]
  context: {machine: four-bearing-screen, lubrication: grease, listed_interval: 50}
  examples:
    - {expect: 50}
    - {given: {bearing_role: frame}, expect: 100}
    - {given: {vertical_shaft: yes}, expect: 25}

- derive: hot_relubrication_interval
  when: temperature > 70
  value: max_relubrication_interval / 2 ** ((temperature - 70) / 15)
  inferred: true
  source: skf-rolling-bearings#relubrication
  examples: [{given: {temperature: 100, max_relubrication_interval: 100}, expect: 25}]

- derive: recommended_interval
  value: >-
    min(50, max_relubrication_interval) if vibrating and known(maker) and maker == "FAG" else max_relubrication_interval
  source: [fag-wl-21-100#4.1, skf-ti-0401#table-8]
  context: {vibrating: yes, max_relubrication_interval: 200}
  examples:
    - {given: {maker: FAG}, expect: 50}
    - {given: {maker: SKF}, expect: 200}

- derive: planned_interval
  when: planned_lubrication == "grease" and not (known(grease_supply) and grease_supply == "continuous")
  value: relubrication_interval if known(relubrication_interval) else recommended_interval
  source: conventions#definitions
  context: {lubrication: grease, recommended_interval: 50}
  examples:
    - {given: {relubrication_interval: 20}, expect: 20}
    - {expect: 50}
    - {given: {grease_supply: continuous}, expect: not-applicable}

- derive: yearly_grease
  when: greased_vibratory
  value: >-
    (regrease_quantity / planned_interval if known(planned_interval) and known(regrease_quantity)
    else continuous_grease_rate) * annual_hours / 1000
  source: conventions#definitions
  context: {greased_vibratory: yes, annual_hours: 5000}
  examples:
    - {given: {regrease_quantity: 20, planned_interval: 50}, expect: 2}
    - {given: {continuous_grease_rate: 0.9}, expect: 4.5}

- check: relubrication-interval
  title: Regreasing interval
  when: vibratory_machine and lubrication == "grease" and greased_vibratory and not (known(grease_supply) and grease_supply == "continuous")
  prefer: relubrication_interval <= max_relubrication_interval
  measure: {fact: relubrication_interval, max: max_relubrication_interval}
  holds: Every {relubrication_interval} is within the table's {max_relubrication_interval}.
  caution: Every {relubrication_interval} is too seldom; for this size and speed the longest interval is {max_relubrication_interval}.
  remedy: Regrease more often, or fit a central supply.
  notes:
    - when: acceleration > 5 or temperature > 70
      text: The table holds only to 5 g and {70 °C}, so here it is an upper bound.
    - when: vibrating and maker == "FAG" and relubrication_interval > 50
      text: FAG itself regreases every 50 h.
      source: fag-wl-21-100#4.1
  source: skf-ti-0401#table-8
  context: {machine: linear-screen, lubrication: grease, bore: 100, speed: 1200}
  examples:
    - {given: {relubrication_interval: 50}, expect: pass}
    - {given: {relubrication_interval: 51}, expect: warn}
    - {given: {relubrication_interval: 50, vertical_shaft: yes}, expect: warn}
    - {expect: undecided}

- check: relubrication-interval
  id: relubrication-interval-unlisted
  title: Regreasing interval
  when: >-
    vibratory_machine and lubrication == "grease" and greased_vibratory and known(bore) and known(speed)
    and not known(listed_interval) and not (known(grease_supply) and grease_supply == "continuous")
  overrides: relubrication-interval
  prefer: false
  measure: {fact: speed}
  caution: SKF lists no interval for regreasing a {bore} bearing by hand at {speed}.
  remedy: Fit a central grease supply, or change to oil.
  source: skf-ti-0401#table-8
  context: {machine: linear-screen, bore: 140, speed: 1300}
  examples:
    - {given: {lubrication: grease, relubrication_interval: 5}, expect: warn}
    - {expect: undecided}

- advise: regreasing
  title: Regreasing
  when: greased_vibratory and not (known(grease_supply) and grease_supply == "continuous")
  text: Give each bearing {regrease_quantity} every {recommended_interval} of running.
  notes:
    - when: vibrating and maker == "FAG"
      text: FAG regreases every 50 h; SKF's table allows up to {max_relubrication_interval}.
      source: fag-wl-21-100#4.1
    - when: vibrating and maker != "FAG"
      text: That is SKF's interval; FAG regreases every 50 h.
      source: fag-wl-21-100#4.1
    - when: not series in ("223", "453")
      text: No table covers this series, so the quantity is inferred from the continuous rate.
    - when: relubrication_interval < recommended_interval
      text: The design's shorter interval of {relubrication_interval} stands.
    - when: acceleration > 5 or temperature > 70
      text: The table holds only to 5 g and {70 °C}, so here its interval is an upper bound; shorten it.
    - text: Halving it for each {15 K} above {70 °C}, as for bearings in general, would give {hot_relubrication_interval}.
      source: skf-rolling-bearings#relubrication
    - when: external_heat or temperature > 95
      text: With hot material it may take several greasings a day.
    - when: frame_position
      text: For a frame bearing the interval is doubled; halving the quantity instead does as well.
    - when: not screen
      text: The table was made for screens; take it as a first estimate.
  source: [skf-ti-0401#table-8, skf-ti-0401#grease]
  examples: [{given: {machine: linear-screen, lubrication: grease, catalogue_entry: 22320 EJA/VA405, speed: 900}, expect: given}]

- advise: vertical-shaft
  title: Vertical shaft
  when: greased_vibratory and known(vertical_shaft) and vertical_shaft
  text: Feed the grease above the bearing and let it out below. Use NLGI 3, and regrease at least twice as often; the plan allows for that.
  source: skf-ti-0401#grease
  examples: [{given: {greased_vibratory: yes, vertical_shaft: yes}, expect: given}]

- advise: axial-load-greasing
  title: Heavy axial load
  when: planned_lubrication == "grease" and heavy_axial_load
  text: The axial load is more than e = {e} times the radial load, so regrease more often; SKF does not say by how much.
  source: skf-ti-0401#axial-load
  examples: [{given: {lubrication: grease, radial_load: 30, axial_load: 15, e: 0.25}, expect: given}]
