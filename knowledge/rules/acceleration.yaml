- derive: screen_acceleration
  when: screen
  value: amplitude / 1000 * angular_velocity ** 2 / gravity
  source: fag-wl-21-100#2.4
  examples: [{given: {machine: circle-throw-screen, amplitude: 3, speed: 1200}, expect: 4.83}]

- derive: rotating_acceleration
  when: machine in ("circle-throw-screen", "four-bearing-screen") and vibrating
  value: screen_acceleration
  source: skf-ti-0401#acceleration
  examples: [{given: {machine: four-bearing-screen, amplitude: 5, speed: 850}, expect: 4.04}]

- derive: linear_acceleration
  when: machine == "linear-screen"
  value: screen_acceleration
  source: [skf-ti-0401#acceleration, skf-ti-0401#linear-screens]
  examples: [{given: {machine: linear-screen, amplitude: 8, speed: 900}, expect: 7.24}]

- derive: rotating_acceleration
  id: no-rotating-acceleration
  when: machine == "linear-screen"
  default: 0
  text: The box moves in a straight line.
  source: skf-ti-0401#linear-screens
  examples: [{given: {machine: linear-screen}, expect: 0}]

- derive: linear_acceleration
  id: no-linear-acceleration
  when: vibrating and machine in ("circle-throw-screen", "four-bearing-screen", "planetary-gear", "saw-frame")
  default: 0
  text: The bearing is taken to move in a circle, without impacts.
  inferred: true
  source: skf-ti-0401#acceleration
  examples:
    - {given: {machine: planetary-gear}, expect: 0}
    - {given: {machine: road-roller}, expect: unknown}

# For messages. The checks read both kinds themselves, so that a missing one cannot lead to a pass.
- derive: acceleration
  when: vibrating
  value: >-
    max(rotating_acceleration, linear_acceleration) if known(rotating_acceleration) and known(linear_acceleration)
    else linear_acceleration if known(linear_acceleration) and linear_acceleration > 0 else rotating_acceleration
  source: skf-ti-0401#acceleration
  context: {machine: road-roller}
  examples:
    - {given: {rotating_acceleration: 10, linear_acceleration: 15}, expect: 15}
    - {given: {rotating_acceleration: 10}, expect: 10}
    - {given: {linear_acceleration: 0}, expect: unknown}

- check: vibratory-design
  title: Design for vibration
  when: vibrating
  require: >-
    family == "vibratory" or (rotating_acceleration < 5 and linear_acceleration < 5)
    or (carb and rotating_acceleration <= 10 and linear_acceleration <= 10)
  essential: true
  measure: {fact: acceleration, max: not_applicable if family == "vibratory" else 10 if carb else 5}
  holds: The bearing's design suits the vibration.
  otherwise: The bearing runs at {acceleration}. From 5 g on it must be one made for vibration.
  remedy: Take an FAG bearing with T41A, or an SKF one with VA405 or VA406.
  notes:
    - when: family != "vibratory" and not carb and acceleration < 5
      text: At {acceleration} it need not be a special one; from 5 g on it must.
    - when: carb
      text: A CARB VG114 serves up to 10 g.
      source: skf-ti-0401#axial-load-note
  source: [skf-ti-0401#introduction, fag-wl-21-100#1.2]
  context: {machine: circle-throw-screen}
  examples:
    - {given: {family: vibratory}, expect: pass}
    - {given: {family: standard, rotating_acceleration: 4.99}, expect: pass}
    - {given: {family: standard, rotating_acceleration: 5}, expect: fail}
    - {given: {family: standard, carb: yes, rotating_acceleration: 10}, expect: pass}
    - {given: {family: standard, carb: yes, rotating_acceleration: 10.1}, expect: fail}
    - {given: {family: standard}, expect: undecided}

- derive: stray_acceleration
  when: not vibrating
  value: >-
    max(rotating_acceleration if known(rotating_acceleration) else 0,
    linear_acceleration if known(linear_acceleration) else 0, peak_acceleration / 2 if known(peak_acceleration) else 0)
    if known(rotating_acceleration) or known(linear_acceleration) or known(peak_acceleration) else rotating_acceleration
  source: [skf-ti-0401#introduction, skf-ti-0401#table-3]
  examples:
    - {given: {machine: fan}, expect: unknown}
    - {given: {machine: fan, linear_acceleration: 3}, expect: 3}
    - {given: {machine: fan, peak_acceleration: 100}, expect: 50}

# SKF goes by the acceleration, not by the machine's name. Below 1.5 g no limit of its Table 3 is reached.
- check: vibratory-design
  id: vibratory-design-elsewhere
  title: Design for vibration
  when: not vibrating and known(stray_acceleration)
  require: stray_acceleration < 5 or family == "vibratory"
  prefer: stray_acceleration <= 1.5 if stray_acceleration < 5 else not_covered
  essential: true
  measure: {fact: stray_acceleration, max: 5}
  holds: "{stray_acceleration} is below every limit for cage and grease."
  caution: The design states {stray_acceleration}, but on this kind of machine the grease and the fits are not checked for vibration.
  otherwise: The bearing runs at {stray_acceleration}. From 5 g on it must be one made for vibration.
  remedy: Review it as the vibratory machine that it is most like.
  text: The sources cover such acceleration only in vibratory machines. Review it as the one that it is most like.
  notes:
    - text: The peak of {peak_acceleration} counts by half.
  inferred: true
  source: [skf-ti-0401#introduction, skf-ti-0401#table-3]
  context: {machine: general}
  examples:
    - {given: {rotating_acceleration: 1.5}, expect: pass}
    - {given: {rotating_acceleration: 3}, expect: warn}
    - {given: {rotating_acceleration: 5, family: sealed}, expect: fail}
    - {given: {rotating_acceleration: 30, family: vibratory}, expect: not-covered}

- check: cycle-acceleration
  title: Acceleration over the cycle
  when: screen and vibrating and known(time_share)
  prefer: known(given(amplitude)) or known(given(stroke)) or known(static_moment)
  holds: Each step's acceleration follows from its speed.
  caution: A screen keeps its amplitude, so its acceleration grows with the square of the speed; one stated figure does not hold for every step.
  remedy: State the amplitude or the stroke.
  inferred: true
  source: fag-wl-21-100#2.4
  context: {time_share: 50}
  examples:
    - {given: {machine: linear-screen, stroke: 8}, expect: pass}
    - {given: {machine: linear-screen, linear_acceleration: 5}, expect: warn}
    - {expect: undecided}

# The cage

- derive: rotating_acceleration_limit
  when: vibrating and maker == "SKF" and family == "vibratory"
  value: >-
    min(lookup("cage-acceleration", "rotating", bore), lookup("catalogue", "listed_rotating_acceleration", catalogue_entry))
  source: [skf-ti-0401#table-3, skf-ti-0401#product-table]
  context: {vibrating: yes}
  examples:
    - {given: {catalogue_entry: 22308 E/VA405}, expect: 115}
    - {given: {catalogue_entry: 22311 E/VA405}, expect: 70}

- derive: linear_acceleration_limit
  when: vibrating and maker == "SKF" and family == "vibratory"
  value: lookup("cage-acceleration", "linear", bore)
  source: skf-ti-0401#table-3
  examples: [{given: {vibrating: yes, catalogue_entry: 22320 EJA/VA405}, expect: 20}]

- derive: rotating_acceleration_limit
  id: rotating-limit-not-given
  when: vibrating and (maker != "SKF" or family != "vibratory")
  value: 10 if carb else not_covered
  text: The sources give the cage's limit only for SKF's vibratory bearings; FAG's diagram is lost. Ask the maker.
  source: [fag-wl-21-100#acceleration-diagram, skf-ti-0401#axial-load-note]
  examples:
    - {given: {vibrating: yes, maker: FAG}, expect: not-covered}
    - {given: {vibrating: yes, family: standard, carb: yes}, expect: 10}

- derive: linear_acceleration_limit
  id: linear-limit-not-given
  when: vibrating and (maker != "SKF" or family != "vibratory")
  value: 10 if carb else not_covered
  text: The sources give the cage's limit only for SKF's vibratory bearings; FAG's diagram is lost. Ask the maker.
  source: [fag-wl-21-100#acceleration-diagram, skf-ti-0401#axial-load-note]
  examples: [{given: {vibrating: yes, maker: FAG}, expect: not-covered}]

- derive: harmful_linear_acceleration
  when: vibrating
  # A screen's own stroke is slow, whatever else was measured on it.
  value: >-
    (screen_acceleration if machine == "linear-screen" else 0) if known(linear_frequency) and linear_frequency > 500
    else linear_acceleration
  source: skf-ti-0401#table-3
  context: {machine: road-roller, linear_acceleration: 40}
  examples:
    - {given: {linear_frequency: 500}, expect: 40}
    - {given: {linear_frequency: 501}, expect: 0}
    - {given: {linear_frequency: 501, machine: linear-screen, screen_acceleration: 22}, expect: 22}

# The peaks of a road roller are linear ones.
- derive: cage_acceleration_limit
  when: vibrating
  value: >-
    rotating_acceleration_limit if not (known(harmful_linear_acceleration) and harmful_linear_acceleration > 0)
    and not (known(peak_acceleration) and machine == "road-roller")
    else linear_acceleration_limit if known(rotating_acceleration) and rotating_acceleration == 0
    else min(rotating_acceleration_limit, linear_acceleration_limit)
  source: skf-ti-0401#table-3
  context: {vibrating: yes, rotating_acceleration_limit: 56, linear_acceleration_limit: 20}
  examples:
    - {given: {rotating_acceleration: 30, linear_acceleration: 0}, expect: 56}
    - {given: {rotating_acceleration: 30, linear_acceleration: 5}, expect: 20}

# A short peak counts by half, since it may reach twice the limit. The notes to Table 3 exclude CARB.
- derive: cage_acceleration
  when: vibrating
  value: >-
    max(rotating_acceleration if known(rotating_acceleration) else 0,
    harmful_linear_acceleration if known(harmful_linear_acceleration) else 0,
    (peak_acceleration if carb else peak_acceleration / 2) if known(peak_acceleration) else 0)
    if known(acceleration) or known(peak_acceleration) else rotating_acceleration
  source: skf-ti-0401#table-3
  context: {machine: road-roller}
  examples:
    - {given: {rotating_acceleration: 10, linear_acceleration: 15, peak_acceleration: 60}, expect: 30}
    - {expect: unknown}

# FAG's own limit is lost. That may stay open only at accelerations which some cage of the size is known to bear.
- derive: beyond_proven_cages
  when: vibrating and maker == "FAG"
  value: >-
    rotating_acceleration > lookup("cage-acceleration", "rotating", bore)
    or harmful_linear_acceleration > lookup("cage-acceleration", "linear", bore)
    or cage_acceleration > lookup("cage-acceleration", "rotating", bore)
  inferred: true
  source: skf-ti-0401#table-3
  context: {maker: FAG, bore: 100}
  examples:
    - {given: {machine: circle-throw-screen, rotating_acceleration: 56}, expect: no}
    - {given: {machine: circle-throw-screen, rotating_acceleration: 57}, expect: yes}
    - {given: {machine: linear-screen, linear_acceleration: 21}, expect: yes}

- check: cage-acceleration
  title: Acceleration of the cage
  when: vibrating
  require: >-
    rotating_acceleration <= cage_acceleration_limit and harmful_linear_acceleration <= cage_acceleration_limit
    and cage_acceleration <= cage_acceleration_limit
  essential: >-
    maker != "FAG" or machine in ("road-roller", "planetary-gear") or (known(beyond_proven_cages) and beyond_proven_cages)
  measure: {fact: cage_acceleration, max: cage_acceleration_limit}
  holds: The cage takes {cage_acceleration} of the {cage_acceleration_limit} it bears.
  otherwise: The cage takes {cage_acceleration} and bears only {cage_acceleration_limit}.
  remedy: Lower the acceleration, or take a size with a higher limit; small bearings mostly bear more.
  notes:
    - when: rotating_acceleration > 0 and harmful_linear_acceleration > 0
      text: With both kinds of acceleration, the lower limit holds for both.
    - when: not carb
      text: The peak of {peak_acceleration} counts by half, since short peaks may reach twice the limit.
    - when: linear_frequency > 500 and machine != "linear-screen"
      text: Linear acceleration at {linear_frequency} is taken as harmless.
    - when: lubrication == "grease" and not carb
      text: That limit presumes the best oil lubrication.
  source: [skf-ti-0401#table-3, skf-ti-0401#acceleration]
  context: {machine: road-roller, catalogue_entry: 22320 EJA/VA405}
  examples:
    - {given: {rotating_acceleration: 56, linear_acceleration: 0}, expect: pass}
    - {given: {rotating_acceleration: 57}, expect: fail}
    - {given: {rotating_acceleration: 21, linear_acceleration: 5}, expect: fail}
    - {given: {rotating_acceleration: 21, linear_acceleration: 90, linear_frequency: 600}, expect: pass}
    - {given: {rotating_acceleration: 10, linear_acceleration: 10, peak_acceleration: 40}, expect: pass}
    - {given: {rotating_acceleration: 10, linear_acceleration: 10, peak_acceleration: 41}, expect: fail}
    - {given: {rotating_acceleration: 10, linear_acceleration: 0, peak_acceleration: 41}, expect: fail}
    - {given: {linear_acceleration: 21}, expect: fail}
    - {given: {rotating_acceleration: 10}, expect: undecided}

- check: cage-acceleration
  id: cage-acceleration-standard
  title: Acceleration of the cage
  when: >-
    vibrating and known(family) and family == "standard" and known(maker) and maker == "SKF"
    and not known(cage_acceleration_limit)
  overrides: cage-acceleration
  require: rotating_acceleration < 5 and harmful_linear_acceleration < 5 and (not known(peak_acceleration) or peak_acceleration < 5 or not_covered)
  # SKF speaks of series 222 and of design E, which in series 223 ends at a bore of 110 mm.
  prefer: known(series) and (series == "222" or (series == "223" and bore <= 110))
  essential: true
  measure: {fact: acceleration, max: 5}
  holds: "{acceleration} is below the 5 g at which SKF's standard bearings have served."
  caution: "{acceleration} is below 5 g, but SKF vouches there only for its design E and its series 222."
  otherwise: At {acceleration}, the cages of a standard bearing are not proven.
  remedy: Take a bearing with VA405 or VA406.
  text: SKF gives no limit for peaks on a standard bearing.
  inferred: true
  source: [skf-ti-0401#introduction, skf-ti-0401#series-222]
  context: {machine: circle-throw-screen, family: standard, maker: SKF}
  examples:
    - {given: {rotating_acceleration: 4.9, series: "222"}, expect: pass}
    - {given: {rotating_acceleration: 4.9, series: "230"}, expect: warn}
    - {given: {rotating_acceleration: 5}, expect: fail}
    - {given: {rotating_acceleration: 4, peak_acceleration: 20}, expect: not-covered}

# The grease

- derive: grease_acceleration_limit
  when: vibrating and lubrication == "grease"
  value: lookup("grease-acceleration", "limit", nlgi, bore)
  source: skf-ti-0401#table-3
  context: {vibrating: yes, lubrication: grease}
  examples:
    - {given: {nlgi: 2, bore: 100}, expect: 6}
    - {given: {nlgi: 3, bore: 115}, expect: 7.5}
    - {given: {nlgi: 2, bore: 260}, expect: not-covered}

- derive: nlgi_2_limit
  when: vibrating
  value: lookup("grease-acceleration", "limit", 2, bore)
  source: skf-ti-0401#table-3
  examples: [{given: {vibrating: yes, bore: 40}, expect: 15}]

- derive: nlgi_3_limit
  when: vibrating
  value: lookup("grease-acceleration", "limit", 3, bore)
  source: skf-ti-0401#table-3
  examples: [{given: {vibrating: yes, bore: 100}, expect: 9}]

- derive: amplitude_for_grease
  when: screen and acceleration == screen_acceleration
  value: floor(10 * amplitude * grease_acceleration_limit / screen_acceleration) / 10
  source: skf-ti-0401#table-3
  examples: [{given: {machine: circle-throw-screen, amplitude: 4, speed: 1200, grease_acceleration_limit: 6}, expect: 3.7}]

- derive: regreased_early
  when: vibrating and lubrication == "grease"
  value: >-
    (known(grease_supply) and grease_supply == "continuous") or (known(relubrication_interval)
    and known(max_relubrication_interval) and relubrication_interval < max_relubrication_interval)
  inferred: true
  source: skf-ti-0401#table-3
  context: {vibrating: yes, lubrication: grease, max_relubrication_interval: 50}
  examples:
    - {given: {relubrication_interval: 49}, expect: yes}
    - {given: {relubrication_interval: 50}, expect: no}
    - {given: {grease_supply: continuous}, expect: yes}

- check: grease-acceleration
  title: Grease consistency
  when: vibrating and lubrication == "grease"
  require: >-
    (rotating_acceleration <= grease_acceleration_limit and linear_acceleration <= grease_acceleration_limit)
    or regreased_early
  prefer: rotating_acceleration <= grease_acceleration_limit and linear_acceleration <= grease_acceleration_limit
  essential: true
  measure: {fact: acceleration, max: grease_acceleration_limit}
  holds: NLGI {nlgi} grease holds {grease_acceleration_limit} at this bore, and the bearing runs at {acceleration}.
  caution: >-
    The bearing runs at {acceleration}, and NLGI {nlgi} grease holds {grease_acceleration_limit} in a {bore} bearing.
    SKF permits more with regreasing as frequent as this, but does not say how much more.
  otherwise: The bearing runs at {acceleration}. NLGI {nlgi} grease holds {grease_acceleration_limit} in a {bore} bearing.
  remedy: Change to a stiffer grease or to oil, or lower the acceleration.
  notes:
    - when: acceleration > grease_acceleration_limit and acceleration <= nlgi_3_limit
      text: NLGI 3 would hold {nlgi_3_limit}.
    - when: acceleration > nlgi_3_limit and nlgi < 3
      text: Even NLGI 3 holds only {nlgi_3_limit}.
    - when: acceleration > grease_acceleration_limit
      text: This grease would do at an amplitude of {amplitude_for_grease}.
  source: skf-ti-0401#table-3
  context: {machine: circle-throw-screen, lubrication: grease, bore: 100, speed: 1200}
  examples:
    - {given: {nlgi: 2, rotating_acceleration: 6}, expect: pass}
    - {given: {nlgi: 2, rotating_acceleration: 6.1}, expect: fail}
    - {given: {nlgi: 2, rotating_acceleration: 6.1, relubrication_interval: 20}, expect: warn}
    - {given: {nlgi: 3, rotating_acceleration: 6.1}, expect: pass}
    - {given: {rotating_acceleration: 2}, expect: undecided}
