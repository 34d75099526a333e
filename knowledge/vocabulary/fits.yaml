- fact: shaft_diameter
  unit: mm
  question: What is the nominal diameter of the shaft seat?
  help: Leave it open if the shaft can follow the bearing.
  names: [shaft, shaft dia, shaft size, shaft Ø]
  above: 0
  plausible: [15, 2000]
  typical: [60, 200]
- fact: max_outside_diameter
  label: Room for the outside diameter
  unit: mm
  question: How large may the bearing's outside diameter be at most?
  help: Leave it open if there is room enough.
  above: 0
  plausible: [30, 3000]
  typical: [130, 500]
- fact: max_width
  label: Room for the width
  unit: mm
  question: How wide may the bearing be at most?
  help: Spacers of a kit and the inner ring of a split bearing count.
  above: 0
  plausible: [15, 1000]
  typical: [40, 150]
- fact: shaft_fit
  type: text
  question: To which tolerance class is the shaft seat made?
  help: An ISO class such as g6 or h9.
  names: [shaft tolerance]
  pattern: '([a-hjkmnpr-u]|cd|ef|fg|js)([1-9]|1[0-8])'
  case: lower
- fact: housing_fit
  type: text
  question: To which tolerance class is the housing bore made?
  help: An ISO class such as P6 or H7.
  names: [housing tolerance]
  pattern: '([A-HJKMNPR-U]|CD|EF|FG|JS)([1-9]|1[0-8])'
  case: upper

- {fact: recommended_shaft_fit, type: text}
- {fact: recommended_housing_fit, type: text}
- {fact: skf_shaft_fit, label: "Shaft fit, SKF", type: text}
- {fact: skf_housing_fit, label: "Housing fit, SKF", type: text}
- {fact: drawing_shaft_fit, label: Shaft fit for the drawing, type: text}
- {fact: drawing_housing_fit, label: Housing fit for the drawing, type: text}
- {fact: clamped_inner_ring, label: Inner ring clamped by bolts or a sleeve, type: yes-no}
- {fact: seat_diameter, label: Nominal diameter of the seat, unit: mm, symbol: ds}
- {fact: shaft_deviation_high, label: Upper deviation of the shaft, unit: µm, symbol: es}
- {fact: shaft_deviation_low, label: Lower deviation of the shaft, unit: µm, symbol: ei}
- {fact: housing_deviation_high, label: Upper deviation of the housing, unit: µm, symbol: ES}
- {fact: housing_deviation_low, label: Lower deviation of the housing, unit: µm, symbol: EI}
- {fact: shaft_diameter_min, label: Least shaft diameter, unit: mm, decimals: 3}
- {fact: shaft_diameter_max, label: Greatest shaft diameter, unit: mm, decimals: 3}
- {fact: housing_diameter_min, label: Least housing bore, unit: mm, decimals: 3}
- {fact: housing_diameter_max, label: Greatest housing bore, unit: mm, decimals: 3}
- {fact: shaft_cylindricity_max, label: Cylindricity tolerance of the shaft, unit: µm}
- {fact: housing_cylindricity_max, label: Cylindricity tolerance of the housing, unit: µm}
- {fact: roughness_max, label: Greatest roughness Ra of the seats, unit: µm Ra}
- {fact: clearance_min, label: Least clearance before mounting, unit: µm}
- {fact: clearance_max, label: Greatest clearance before mounting, unit: µm}
- {fact: bore_deviation_low, label: Lower deviation of the bore, unit: µm}
- {fact: outside_deviation_high, label: Upper deviation of the outside diameter, unit: µm}
- {fact: outside_deviation_low, label: Lower deviation of the outside diameter, unit: µm}
