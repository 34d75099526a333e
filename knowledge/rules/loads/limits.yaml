- check: split-load-ratio
  title: Creep of the split inner ring
  when: family == "split"
  require: load_ratio <= 0.2
  essential: true
  measure: {fact: load_ratio, max: 0.2}
  holds: P/C is {load_ratio}, within 0.2.
  otherwise: P/C is {load_ratio}. Above 0.2 the inner ring halves may creep round the shaft.
  remedy: Take a heavier series or a larger shaft; far below the permissible speed, FAG may allow more.
  source: fag-wl-43-165#equivalent-load
  examples:
    - {given: {family: split, load_ratio: 0.2}, expect: pass}
    - {given: {family: split, load_ratio: 0.201}, expect: fail}
    - {given: {family: split}, expect: undecided}

- check: split-axial-load
  title: Axial load on the split inner ring
  when: family == "split"
  require: highest_axial_load == 0 or highest_axial_load <= axial_limit or inner_ring_supported
  # Beyond the limit, not knowing whether the ring is supported must not leave the design a pass.
  essential: true
  measure: {fact: highest_axial_load, max: not_applicable if known(inner_ring_supported) and inner_ring_supported else axial_limit}
  holds: The inner ring holds its axial load.
  otherwise: The axial load reaches {highest_axial_load}, and the clamped inner ring holds only {axial_limit} without support.
  remedy: Support the inner ring against a shoulder or collar.
  notes:
    - when: status("split-axial-load") == "pass"
      text: That is {highest_axial_load}; unsupported, it may take {axial_limit}.
  source: [fag-wl-43-165#metric-table, fag-wl-43-165#inch-table]
  context: {family: split, axial_limit: 13.8}
  examples:
    - {given: {axial_load: 13.8}, expect: pass}
    - {given: {axial_load: 15, inner_ring_supported: yes}, expect: pass}
    - {given: {axial_load: 15, inner_ring_supported: no}, expect: fail}
    - {given: {axial_load: 0, static_axial_load: 15, inner_ring_supported: no}, expect: fail}
    - {given: {axial_load: 15}, expect: undecided}

# A stated static load counts beside the running one, never in its place.
- derive: highest_radial_load
  value: >-
    max(radial_load, maximum_radial_load if known(maximum_radial_load) else 0,
    static_radial_load if known(static_radial_load) else 0)
    if known(maximum_radial_load) or known(static_radial_load) else radial_load
  source: conventions#definitions
  examples:
    - {given: {radial_load: 250}, expect: 250}
    - {given: {radial_load: 69, maximum_radial_load: 73.3}, expect: 73.3}
    - {given: {radial_load: 200, static_radial_load: 10}, expect: 200}
    - {given: {radial_load: 200, static_radial_load: 300}, expect: 300}

- derive: highest_axial_load
  value: max(axial_load, static_axial_load) if known(static_axial_load) else axial_load
  source: conventions#definitions
  examples:
    - {given: {axial_load: 2}, expect: 2}
    - {given: {axial_load: 2, static_axial_load: 1}, expect: 2}

- derive: equivalent_static_load
  value: highest_radial_load if highest_axial_load == 0 else highest_radial_load + y0 * highest_axial_load
  source: [schaeffler-tpi-218#static-load, fag-wl-43-165#equivalent-load]
  examples: [{given: {radial_load: 20, axial_load: 2, y0: 2.92}, expect: 25.84}]

- derive: static_safety
  value: static_rating / equivalent_static_load
  source: skf-rolling-bearings#static-safety
  examples: [{given: {static_rating: 930, radial_load: 250, axial_load: 0}, expect: 3.72}]

- derive: shock_loads
  when: vibrating
  default: true
  text: A bearing that vibrates is taken to meet them.
  inferred: true
  source: skf-rolling-bearings#static-safety
  examples: [{given: {vibrating: yes}, expect: yes}]

- check: static-safety
  title: Static safety
  # A radial load alone can fail it, even where the rest of the load is unknown or cannot be rated.
  require: >-
    static_safety >= 1 and (known(static_safety)
    or (static_rating >= highest_radial_load and (not known(static_radial_load) or static_rating >= static_radial_load)))
  essential: known(static_radial_load) or known(static_axial_load) or frame_position
  prefer: static_safety >= 3 or not (known(shock_loads) and shock_loads)
  measure: {fact: static_safety, min: 3 if known(shock_loads) and shock_loads and static_safety >= 1 else 1}
  holds: s0 is {static_safety}.
  caution: s0 is {static_safety}, and pronounced shocks call for at least 3.
  otherwise: The load exceeds the static rating of {static_rating} and dents the raceways.
  remedy: Take a bearing with a higher static rating.
  notes:
    - {when: static_safety < 1, text: "s0 is {static_safety}."}
    - {when: not known(static_radial_load), text: The running load stands in for the static one.}
    - when: 1 <= static_safety < 3 and not known(shock_loads)
      text: Under pronounced shocks it would have to be 3.
  inferred: true
  source: skf-rolling-bearings#static-safety
  examples:
    - {given: {static_safety: 3, shock_loads: yes}, expect: pass}
    - {given: {static_safety: 1, shock_loads: no}, expect: pass}
    - {given: {static_safety: 2.9, shock_loads: yes}, expect: warn}
    - {given: {static_safety: 0.99}, expect: fail}
    - {given: {static_rating: 1140, radial_load: 3000, axial_load: 1}, expect: fail}
    - {expect: undecided}

- derive: minimum_load
  value: 0.01 * static_rating
  source: skf-rolling-bearings#minimum-load
  examples: [{given: {static_rating: 1140}, expect: 11.4}]

- check: minimum-load
  title: Minimum load
  prefer: equivalent_load >= minimum_load
  measure: {fact: equivalent_load, min: minimum_load}
  holds: "{equivalent_load} is above the {minimum_load} that keep the rollers rolling."
  caution: At {equivalent_load} the rollers may skid; they need {minimum_load}.
  remedy: Take a smaller or lighter bearing.
  source: skf-rolling-bearings#minimum-load
  examples:
    - {given: {equivalent_load: 11.4, static_rating: 1140}, expect: pass}
    - {given: {equivalent_load: 11, static_rating: 1140}, expect: warn}
    - {given: {equivalent_load: 11}, expect: undecided}
