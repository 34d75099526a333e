# Masses are in kg and lengths in mm, hence the divisions by 1000 that give kN.

- derive: radial_load
  id: radial-load-orbit
  when: machine in ("circle-throw-screen", "four-bearing-screen") and not frame_position
  value: box_mass / 1000 * (amplitude / 1000) * angular_velocity ** 2 / bearing_count
  source: [fag-wl-21-100#eq-1, fag-wl-21-100#2.1]
  examples:
    - {given: {machine: circle-throw-screen, box_weight: 35, amplitude: 3, speed: 1200, bearing_count: 2}, expect: 84.5}
    - {given: {machine: four-bearing-screen, box_weight: 60, amplitude: 5, speed: 850, bearing_count: 2}, expect: 121}
    - {given: {machine: circle-throw-screen, box_weight: 35, amplitude: 3, speed: 1200}, expect: unknown}

- derive: minimum_radial_load
  when: machine == "linear-screen"
  value: box_mass / 1000 * (amplitude / 1000) * angular_velocity ** 2 / bearing_count
  source: fag-wl-21-100#eq-4
  examples: [{given: {machine: linear-screen, box_weight: 33, amplitude: 8, speed: 900, bearing_count: 4}, expect: 59.8}]

- derive: maximum_radial_load
  when: machine == "linear-screen"
  value: imbalance_moment / 1000 * angular_velocity ** 2 / bearing_count
  source: fag-wl-21-100#eq-5
  examples:
    - {given: {machine: linear-screen, imbalance_weight: 7.5, imbalance_radius: 43.2, speed: 900, bearing_count: 4}, expect: 73.3}

- derive: radial_load
  id: radial-load-linear
  when: machine == "linear-screen" and not frame_position
  value: 0.32 * minimum_radial_load + 0.68 * maximum_radial_load
  source: [fag-wl-21-100#2.2, fag-wl-21-100#2.5]
  examples:
    - {given: {machine: linear-screen, minimum_radial_load: 59.8, maximum_radial_load: 73.3}, expect: 69}
    - {given: {machine: linear-screen, box_weight: 33, amplitude: 8, speed: 900, bearing_count: 4}, expect: unknown}

- derive: frame_bearing_count
  when: machine == "four-bearing-screen"
  default: bearing_count
  text: As many outer bearings as inner ones.
  inferred: true
  source: skf-ti-0401#four-bearing-screens
  examples: [{given: {machine: four-bearing-screen, bearing_count: 2}, expect: 2}]

- derive: frame_radial_load
  when: machine == "four-bearing-screen"
  value: box_mass / 1000 * (0.3 * (amplitude / 1000) * angular_velocity ** 2 + 0.3 * gravity) / frame_bearing_count
  source: [skf-ti-0401#eq-5, skf-ti-0401#four-bearing-screens]
  examples: [{given: {machine: four-bearing-screen, box_weight: 60, amplitude: 5, speed: 850, bearing_count: 2}, expect: 45.3}]

- derive: radial_load
  id: radial-load-frame
  when: frame_position
  value: frame_radial_load
  source: skf-ti-0401#eq-5
  examples: [{given: {machine: four-bearing-screen, bearing_role: frame, frame_radial_load: 45.3}, expect: 45.3}]

- derive: frame_bearing_load
  value: application_factor * frame_radial_load
  source: skf-ti-0401#eq-5
  examples: [{given: {machine: four-bearing-screen, frame_radial_load: 45.3}, expect: 54.4}]

- derive: radial_load_skf
  id: skf-load-given
  when: vibrating and (known(given(radial_load)) or not screen)
  value: radial_load
  overrides: [skf-load-circle, skf-load-eccentric, skf-load-linear]
  source: skf-ti-0401#equivalent-load
  examples: [{given: {machine: four-bearing-screen, radial_load: 100}, expect: 100}]

- derive: radial_load_skf
  id: skf-load-circle
  when: machine == "circle-throw-screen"
  value: box_mass / 1000 * (amplitude / 1000) * angular_velocity ** 2 / bearing_count
  source: [skf-ti-0401#eq-1, skf-ti-0401#two-bearing-screens]
  examples: [{given: {machine: circle-throw-screen, box_weight: 35, amplitude: 3, speed: 1200, bearing_count: 2}, expect: 84.5}]

- derive: radial_load_skf
  id: skf-load-eccentric
  when: machine == "four-bearing-screen" and vibrating
  value: box_mass / 1000 * (amplitude / 1000 * angular_velocity ** 2 + 0.3 * gravity) / bearing_count
  source: [skf-ti-0401#eq-4, skf-ti-0401#four-bearing-screens]
  examples: [{given: {machine: four-bearing-screen, box_weight: 60, amplitude: 5, speed: 850, bearing_count: 2}, expect: 130.1}]

- derive: radial_load_skf
  id: skf-load-linear
  when: machine == "linear-screen"
  value: (0.32 * box_mass * (amplitude / 1000) + 0.68 * imbalance_moment) / 1000 * angular_velocity ** 2 / bearing_count
  source: [skf-ti-0401#eq-6, skf-ti-0401#linear-screens]
  examples:
    - {given: {machine: linear-screen, box_weight: 33, imbalance_weight: 7.5, amplitude: 8, speed: 900, bearing_count: 4}, expect: 69}
