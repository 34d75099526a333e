- derive: recommended_nlgi
  when: greased_vibratory
  value: >-
    3 if (known(vertical_shaft) and vertical_shaft)
    or (vibrating and (rotating_acceleration > nlgi_2_limit or linear_acceleration > nlgi_2_limit)) else 2
  source: [fag-wl-21-100#4.1, skf-ti-0401#table-3, skf-ti-0401#grease]
  context: {machine: circle-throw-screen, lubrication: grease, bore: 100}
  examples:
    - {given: {rotating_acceleration: 6}, expect: 2}
    - {given: {rotating_acceleration: 6.1}, expect: 3}
    - {given: {rotating_acceleration: 4, vertical_shaft: yes}, expect: 3}

- advise: grease-type
  title: Grease
  when: greased_vibratory
  text: >-
    Use a lithium grease of NLGI {recommended_nlgi} with EP and anti-corrosion additives and a base oil of
    {100 mm²/s} to {220 mm²/s}, proven in rolling bearings; meeting DIN 51825 is not enough. Stay with one grease, or
    confirm that the two mix.
  notes:
    - when: temperature <= 75
      text: Examples are FAG Arcanol L135V, L186V and L215V, and SKF LGEP 2, which serves to {75 °C}.
      source: fag-wl-21-100#4.3
    - when: 75 < temperature <= 95
      text: At {temperature}, SKF names LGHB 2, which serves to {95 °C}; FAG's grease for heat is Arcanol L195V.
      source: fag-wl-21-100#4.3
    - when: temperature > 95
      text: At {temperature} it must be a grease made for heat, such as Arcanol L195V or one with synthetic oil.
      source: fag-wl-21-100#4.3
    - when: recommended_nlgi == 3
      text: Ask for the stiffer grade by name; the greases named here may not come in it.
  source: [fag-wl-21-100#4.1, skf-ti-0401#grease, skf-ti-0401#table-7]
  examples: [{given: {greased_vibratory: yes, recommended_nlgi: 2}, expect: given}]

- check: grease-properties
  title: Grease properties
  when: vibratory_machine and lubrication == "grease"
  prefer: >-
    thickener == "lithium" and base_oil != "silicone" and 100 <= viscosity_40 <= 220
    and 220 <= worked_penetration <= 295 and penetration_change <= 50 and roll_stability <= 50 and v2f_passed
    and drop_point >= 180 and water_resistance <= 1 and emcor_rating == 0 and weld_load >= 2800
    and grease_temperature_min <= -20 and grease_temperature_max >= 120
  holds: The grease has every property that SKF lists for screens.
  caution: The grease falls short of SKF's list for screens.
  remedy: Take a grease that meets the list, or have its maker prove it in this duty.
  notes:
    - {when: thickener != "lithium", text: Its thickener should be lithium soap.}
    - {when: base_oil == "silicone", text: "Its base oil should be mineral, or synthetic for heat."}
    - {when: not 100 <= viscosity_40 <= 220, text: "Its base oil has {viscosity_40}, outside {100 mm²/s} to {220 mm²/s}."}
    - {when: not 220 <= worked_penetration <= 295, text: "Its penetration is {worked_penetration}, outside 220 to 295."}
    - {when: penetration_change > 50, text: "Long working softens it by {penetration_change}, more than 50."}
    - {when: roll_stability > 50, text: "The roll test softens it by {roll_stability}, more than 50."}
    - {when: not v2f_passed, text: It lacks the V2F rating M.}
    - {when: drop_point < 180, text: "It drops at {drop_point}, below {180 °C}."}
    - {when: water_resistance > 1, text: "Its water resistance is {water_resistance}, worse than 1."}
    - {when: emcor_rating > 0, text: "Its Emcor rating is {emcor_rating}, not 0."}
    - {when: weld_load < 2800, text: "Its weld load is {weld_load}, below {2800 N}."}
    - {when: grease_temperature_min > -20, text: "It serves down to {grease_temperature_min}, not {-20 °C}."}
    - {when: grease_temperature_max < 120, text: "It serves up to {grease_temperature_max}, not {120 °C}."}
  source: [skf-ti-0401#table-7, skf-ti-0401#grease]
  context: {machine: linear-screen, lubrication: grease}
  examples:
    - given:
        {thickener: lithium, base_oil: mineral, viscosity_40: 220, worked_penetration: 295, penetration_change: 50,
         roll_stability: 50, v2f_passed: yes, drop_point: 180, water_resistance: 1, emcor_rating: 0, weld_load: 2800,
         grease_temperature_min: -20, grease_temperature_max: 120}
      expect: pass
    - {given: {drop_point: 179}, expect: warn}
    - {given: {weld_load: 2.6 kN}, expect: warn}
    - {given: {viscosity_40: 200}, expect: undecided}

# The digits are left off, so that a pack size such as LGEP 2/18 does not hide the name.
# A design that gives a grease's data is greased, unless it says otherwise.
- derive: oiled
  value: known(lubrication) and lubrication != "grease"
  source: conventions#definitions
  examples: [{given: {lubrication: oil-bath}, expect: yes}, {expect: no}]

- derive: named_grease_limit
  when: known(lubricant)
  value: lookup("named-greases", "highest", letters(code(lubricant)))
  source: skf-ti-0401#grease
  context: {machine: linear-screen}
  examples:
    - {given: {lubricant: SKF LGEP 2/18}, expect: 75}
    - {given: {lubricant: Some other grease}, expect: not-covered}

- check: grease-temperature
  title: Temperature of the grease
  when: not oiled and known(grease_temperature_max)
  require: temperature <= grease_temperature_max
  measure: {fact: temperature, max: grease_temperature_max}
  holds: The grease serves up to {grease_temperature_max}.
  otherwise: The bearing runs at {temperature}, and the grease serves only up to {grease_temperature_max}.
  remedy: Take a grease made for heat, or change to oil.
  source: [fag-wl-21-100#4.1, skf-ti-0401#grease]
  context: {lubrication: grease, grease_temperature_max: 120}
  examples:
    - {given: {temperature: 120}, expect: pass}
    - {given: {temperature: 121}, expect: fail}
    - {expect: undecided}

- check: grease-dropping-point
  title: Dropping point of the grease
  when: not oiled and known(drop_point)
  require: temperature < drop_point
  measure: {fact: temperature, max: drop_point}
  holds: The grease drops at {drop_point}. It serves only well below that.
  otherwise: The bearing runs at {temperature}, and the grease turns liquid at {drop_point}.
  remedy: Take a grease made for heat, or change to oil.
  inferred: true
  source: skf-ti-0401#table-7
  context: {lubrication: grease, drop_point: 180}
  examples:
    - {given: {temperature: 179}, expect: pass}
    - {given: {temperature: 180}, expect: fail}
    - {expect: undecided}

- check: grease-cold
  title: Cold on the grease
  when: >-
    known(coldest_temperature) and ((not oiled and known(grease_temperature_min))
    or (lubrication == "grease" and vibratory_machine and coldest_temperature < -20))
  require: not known(grease_temperature_min) or coldest_temperature >= grease_temperature_min
  prefer: known(grease_temperature_min)
  measure: {fact: coldest_temperature, min: grease_temperature_min}
  holds: The grease serves down to {grease_temperature_min}.
  caution: The bearing gets as cold as {coldest_temperature}, and screen greases need serve only down to {-20 °C}.
  otherwise: The bearing gets as cold as {coldest_temperature}, and the grease serves only down to {grease_temperature_min}.
  remedy: Take a grease made for that cold, or warm the bearing before a start.
  inferred: true
  source: skf-ti-0401#table-7
  context: {machine: linear-screen, temperature: 60, lowest_temperature: -30}
  examples:
    - {given: {lubrication: grease, grease_temperature_min: -30}, expect: pass}
    - {given: {lubrication: grease, grease_temperature_min: -20}, expect: fail}
    - {given: {lubrication: grease}, expect: warn}
    - {expect: undecided}

- derive: coldest_temperature
  value: min(temperature, lowest_temperature) if known(lowest_temperature) else temperature
  source: conventions#definitions
  examples: [{given: {temperature: 60, lowest_temperature: -10}, expect: -10}]

- check: grease-grade
  title: Grease grade
  when: vibratory_machine and lubrication == "grease" and known(nlgi)
  prefer: nlgi >= (3 if known(vertical_shaft) and vertical_shaft else 2)
  measure: {fact: nlgi}
  holds: NLGI {nlgi} is a grade that the makers use here.
  caution: NLGI {nlgi} is too soft. A vertical shaft takes NLGI 3, and a horizontal one 2 or 3.
  remedy: Take a stiffer grease.
  source: [skf-ti-0401#grease, fag-wl-21-100#4.1]
  context: {machine: linear-screen, lubrication: grease}
  examples:
    - {given: {nlgi: 2}, expect: pass}
    - {given: {nlgi: 1}, expect: warn}
    - {given: {nlgi: 2, vertical_shaft: yes}, expect: warn}
    - {given: {nlgi: 2, machine: unknown}, expect: undecided}

- check: grease-heat
  title: Heat on the grease
  when: vibratory_machine and lubrication == "grease"
  prefer: temperature <= (named_grease_limit if known(named_grease_limit) else 95)
  measure: {fact: temperature, max: named_grease_limit if known(named_grease_limit) else 95}
  holds: "{temperature} is not too hot for a screen grease."
  notes:
    - when: 75 < temperature <= 95 and not known(named_grease_limit)
      text: Above {75 °C} it must be one made for heat, such as SKF's LGHB 2.
  caution: At {temperature} the grease ages fast. On screens, SKF uses LGEP 2 up to {75 °C} and LGHB 2 up to {95 °C}.
  remedy: Take a grease made for heat and regrease more often, or change to oil.
  source: [skf-ti-0401#grease, fag-wl-21-100#4.1]
  context: {machine: linear-screen, lubrication: grease}
  examples:
    - {given: {temperature: 95}, expect: pass}
    - {given: {temperature: 96}, expect: warn}
    - {given: {temperature: 76, lubricant: LGEP2}, expect: warn}
    - {expect: undecided}

- check: grease-heat
  id: grease-heat-elsewhere
  title: Heat on the grease
  when: known(named_grease_limit) and not vibratory_machine and not oiled and not known(grease_temperature_max)
  prefer: temperature <= named_grease_limit
  measure: {fact: temperature, max: named_grease_limit}
  holds: "{temperature} is within the {named_grease_limit} up to which SKF uses this grease on screens."
  caution: The bearing runs at {temperature}. On screens, SKF uses this grease only up to {named_grease_limit}.
  remedy: State the highest temperature from the grease's data sheet, or take a grease made for heat.
  inferred: true
  source: skf-ti-0401#grease
  context: {machine: fan, lubricant: LGEP 2}
  examples:
    - {given: {temperature: 75}, expect: pass}
    - {given: {temperature: 76}, expect: warn}
    - {expect: undecided}

- derive: [initial_grease, regrease_quantity]
  id: grease-quantities
  when: greased_vibratory and series in ("223", "453")
  table: grease-quantities
  keys: [bore]
  source: skf-ti-0401#table-8
  examples: [{given: {greased_vibratory: yes, series: "223", bore: 140}, expect: {initial_grease: 450, regrease_quantity: 30}}]

- derive: regrease_quantity
  id: regrease-quantity-from-rate
  when: greased_vibratory and not series in ("223", "453")
  value: continuous_grease_rate * recommended_interval
  notes:
    - text: No table covers this series, so the quantity is what a continuous supply would deliver in one interval.
  inferred: true
  source: [fag-wl-21-100#4.1, skf-ti-0401#eq-9]
  examples: [{given: {greased_vibratory: yes, series: "233", continuous_grease_rate: 1.1, recommended_interval: 50}, expect: 55}]

- advise: grease-charge
  title: First fill
  when: greased_vibratory
  text: Pack the bearing full, and leave the housing beside it empty so that surplus grease can escape during the first run.
  notes:
    - text: SKF's initial charge for this size is {initial_grease}.
      source: skf-ti-0401#table-8
    - text: Small grease pockets on both sides feed the bearing as it shakes; large ones churn the grease.
      source: skf-ti-0401#grease
  source: fag-wl-21-100#4.1
  examples: [{given: {greased_vibratory: yes}, expect: given}]

- derive: continuous_grease_rate_fag
  when: greased_vibratory
  value: 0.00004 * outside_diameter * width
  source: fag-wl-21-100#4.1
  examples: [{given: {greased_vibratory: yes, outside_diameter: 260, width: 86}, expect: 0.894}]

- derive: continuous_grease_rate_skf
  when: greased_vibratory
  value: 0.00003 * outside_diameter * width
  source: skf-ti-0401#eq-9
  examples: [{given: {greased_vibratory: yes, outside_diameter: 300, width: 102}, expect: 0.918}]

- derive: continuous_grease_rate
  value: continuous_grease_rate_skf if known(maker) and maker == "SKF" else continuous_grease_rate_fag
  source: [fag-wl-21-100#4.1, skf-ti-0401#eq-9]
  context: {continuous_grease_rate_fag: 4, continuous_grease_rate_skf: 3}
  examples:
    - {given: {maker: SKF}, expect: 3}
    - {given: {maker: FAG}, expect: 4}

- advise: continuous-greasing
  title: Central supply
  when: greased_vibratory
  text: A central system should feed each bearing {continuous_grease_rate}.
  notes:
    - {when: maker == "SKF", text: "That is SKF's rate; FAG's is {continuous_grease_rate_fag}."}
    - {when: not (known(maker) and maker == "SKF"), text: "That is FAG's rate; SKF's is {continuous_grease_rate_skf}."}
  source: [fag-wl-21-100#4.1, skf-ti-0401#eq-9]
  examples: [{given: {greased_vibratory: yes, outside_diameter: 260, width: 86}, expect: given}]

- advise: greasing-practice
  title: How to regrease
  when: greased_vibratory
  text: >-
    Feed through the groove and holes of the outer ring while the machine runs warm, best just before a stop, and
    never at rest. Wipe the nipple, use a cartridge gun and measure what one stroke gives. Keep the pipes short,
    fill them at assembly and look for cracks. If grease must enter from the side, keep the wall close to the
    bearing. Empty the pocket for spent grease from time to time.
  source: [skf-ti-0401#grease, fag-wl-21-100#4.1, fag-wl-21-100#3.1]
  examples: [{given: {greased_vibratory: yes}, expect: given}]
