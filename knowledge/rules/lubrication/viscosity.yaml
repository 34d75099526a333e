- derive: viscosity_100
  default: >-
    lookup("viscosity-grades", "at_100", viscosity_40) * (viscosity_40 / lookup("viscosity-grades", "grade", viscosity_40))
    ** lookup("viscosity-grades", "exponent", viscosity_40)
  text: That of an ordinary mineral oil, with a viscosity index of 95.
  source: conventions#viscosity-index
  examples:
    - {given: {viscosity_40: 220}, expect: 18.75}
    - {given: {viscosity_40: 32}, expect: 5.29}
    - {given: {viscosity_40: 1000}, expect: not-covered}

- derive: viscosity_slope
  value: >-
    (log10(log10(viscosity_40 + 0.7)) - log10(log10(viscosity_100 + 0.7))) / log10(373.15 / 313.15)
    if viscosity_40 > viscosity_100 else not_covered
  text: The viscosity at 100 °C must be below that at 40 °C; the two may have been swapped.
  source: astm-d341#relation
  examples:
    - {given: {viscosity_40: 404, viscosity_100: 28}, expect: 3.316}
    - {given: {viscosity_40: 28, viscosity_100: 404}, expect: not-covered}

- derive: operating_viscosity
  value: (viscosity_40 + 0.7) ** ((313.15 / (temperature + 273.15)) ** viscosity_slope) - 0.7
  source: astm-d341#relation
  examples:
    - {given: {viscosity_40: 404, viscosity_100: 28, temperature: 60}, expect: 132.1}
    - {given: {viscosity_40: 404, viscosity_100: 28, temperature: 100}, expect: 28}

- derive: rated_viscosity
  value: 45000 * speed ** -0.83 * mean_diameter ** -0.5 if speed < 1000 else 4500 * (speed * mean_diameter) ** -0.5
  source: iso-281#clause-9
  examples:
    - {given: {speed: 1200, mean_diameter: 190}, expect: 9.42}
    - {given: {speed: 100, mean_diameter: 100}, expect: 98.45}

- derive: viscosity_ratio
  value: operating_viscosity / rated_viscosity
  source: [iso-281#clause-9, fag-wl-21-100#4.1]
  examples: [{given: {operating_viscosity: 44.5, rated_viscosity: 9.42}, expect: 4.72}]

- check: viscosity-ratio
  title: Oil film
  when: vibratory_machine
  prefer: viscosity_ratio >= 2
  measure: {fact: viscosity_ratio, min: 2}
  holds: κ is {viscosity_ratio}, at least the 2 to aim for.
  caution: κ is {viscosity_ratio}, below the 2 to aim for. At {temperature} the oil has {operating_viscosity}, where κ = 1 takes {rated_viscosity}.
  remedy: Take a thicker oil or base oil, or cool the bearing.
  source: [fag-wl-21-100#4.1, fag-wl-21-100#4.2]
  context: {machine: linear-screen}
  examples:
    - {given: {viscosity_ratio: 2}, expect: pass}
    - {given: {viscosity_ratio: 1.9}, expect: warn}
    - {expect: undecided}

- check: oil-film
  title: Oil film
  when: not vibratory_machine and (known(viscosity_ratio) or known(viscosity_40))
  prefer: viscosity_ratio >= 1
  measure: {fact: viscosity_ratio, min: 1}
  holds: κ is {viscosity_ratio}, so the oil has at least its rated viscosity.
  caution: κ is {viscosity_ratio}. Below 1 the film is thin, and the basic life overstates what to expect.
  remedy: Take a thicker base oil, or one with proven EP additives.
  notes:
    - when: viscosity_ratio < 0.1
      text: Below 0.1 no film forms; judge the bearing by its static safety.
  inferred: true
  source: iso-281#clause-9
  examples:
    - {given: {machine: fan, viscosity_ratio: 1}, expect: pass}
    - {given: {machine: fan, viscosity_ratio: 0.99}, expect: warn}
    - {given: {viscosity_ratio: 1}, expect: undecided}
