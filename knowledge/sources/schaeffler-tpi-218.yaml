- publication: schaeffler-tpi-218
  short: Schaeffler TPI 218
  title: Sealed Spherical Roller Bearings
  publisher: Schaeffler Technologies AG & Co. KG
  edition: August 2015
  ledger: true
  sections:
    features: {label: Features, about: where sealed bearings suit}
    x-life: {label: X-life, about: suffix E1}
    series-222-223: {label: sealing concept of 222 and 223, about: "WS bearings: grease, seal and width"}
    series-240-241: {label: sealing concept of 240 and 241, about: "grease, seal and interchange"}
    fkm-warning: {label: warning on fluoro rubber, about: vapour during hot work}
    designs-table: {label: table of designs, about: H40 or groove and holes}
    savings: {label: Potential savings, about: grease and disposal costs in casters}
    dynamic-load: {label: Equivalent dynamic bearing load, about: P}
    static-load: {label: Equivalent static bearing load, about: P0}
    reconditioning: {label: Rolling bearing reconditioning, about: reuse of bearings}
    dimension-table: {label: dimension tables, about: product data}
    continuous-casting: {label: Continuous casting plant, about: application example}
    elevators: {label: Elevator systems, about: application example}
    figure-5: {label: Figure 5, about: life-cycle cost of open and sealed, lost: A chart; no value survives.}
    figures: {label: the other figures, about: photographs and sections, lost: Pictures without figures to encode.}
