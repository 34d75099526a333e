- publication: fag-wl-43-165
  short: FAG WL 43 165 EA
  title: FAG Split Spherical Roller Bearings
  publisher: FAG OEM und Handel AG
  edition: "2000"
  ledger: true
  sections:
    preface: {label: Preface, about: the company, nothing: A company portrait without technical content.}
    replacement: {label: Time-saving bearing replacement, about: when a split bearing pays}
    cost-reduction: {label: Cost reduction, about: the comparison in outline}
    applications: {label: Ranges of application, about: where split bearings are used}
    interchange: {label: Replacement bearings, about: what equals the unsplit bearing with sleeve}
    housings: {label: Fitting into split plummer block housings, about: housings need no machining}
    design: {label: Bearing design, about: "cages, clearance and locking rings"}
    load-capacity: {label: Load carrying capacity, about: lower rating and the impact factor}
    speed: {label: High-speed suitability, about: permissible speed}
    fits: {label: Fits, about: shaft and housing}
    lubrication: {label: Lubrication, about: grease}
    equivalent-load: {label: equivalent loads under the tables, about: "P, P0 and the limit on P/C"}
    metric-table: {label: metric tables, about: "product data, torques and housings"}
    inch-table: {label: inch tables, about: "product data, torques and housings"}
    example-1: {label: cost example 1, about: exhaust gas fan}
    example-2: {label: cost example 2, about: large exhaust fan}
    cost-form: {label: cost form, about: work steps and cost items}
    figures: {label: figs. 1 to 3, about: photographs and sections, lost: Pictures; the text says what they show.}
