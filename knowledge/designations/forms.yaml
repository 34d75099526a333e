# The basic designation: what stands before the suffixes. docs/catalogue.md describes the fields.

- data: designation-maker
  maker: FAG
  names: [FAG, Schaeffler]
  source: schaeffler-tpi-218#features

- data: designation-maker
  maker: SKF
  names: [SKF]
  source: skf-ti-0401#introduction

# Any maker that is not named above is this one. The names let a designation be typed as on its box.
- data: designation-maker
  maker: other
  third_party: true
  names: [other, NSK, NTN, SNR, Timken, Koyo, JTEKT, Nachi, NKE, ZKL, ZWZ, URB]
  source: conventions#definitions

- data: designation-filler
  words: [Explorer]
  meaning: SKF's performance class, to which all its vibratory bearings belong
  says: {maker: SKF}
  source: skf-ti-0401#introduction

- data: designation-filler
  words: [Copperhead]
  meaning: >-
    The name of SKF's monitoring system for mineral processing, also used for the VA405 and VA406
    bearings; only the suffix proves the design
  says: {maker: SKF}
  source: skf-ti-0401#copperhead

- data: designation-filler
  words: [X-life, Xlife]
  meaning: Schaeffler's name for the E1 generation
  says: {maker: FAG}
  source: schaeffler-tpi-218#x-life

- data: designation-filler
  words: [CARB]
  meaning: SKF's toroidal roller bearing
  says: {maker: SKF, toroidal: true}
  source: skf-ti-0401#axial-load-note

- data: designation-sleeve
  prefixes: [H, SNW, SNP]
  meaning: Adapter sleeve, which holds a tapered bore on a plain shaft
  says: {bore_form: tapered}
  source: fag-wl-43-165#interchange

- data: designation-form
  form: open
  parts:
    - field: series
      digits: [3]
      meaning: Spherical roller bearing of series {series}
    - {field: bore, digits: [2], step: 5, meaning: "Bore code: {bore} mm"}
  says: {toroidal: false}
  # A size outside the tables is still read if it is one of these; it then has no figures.
  unlisted_series: ["213", "222", "223", "230", "231", "232", "233", "238", "239", "240", "241", "248", "249"]
  unlisted_bores: &bores
                  [20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 85, 90, 95, 100, 110, 120, 130, 140,
                   150, 160, 170, 180, 190, 200, 220, 240, 260, 280, 300, 320, 340, 360, 380, 400, 420, 440,
                   460, 480]
  source: [fag-wl-21-100#1.2.1, conventions#definitions]

- data: designation-form
  form: wide
  parts:
    - {text: WS, meaning: "Wide size: wider than the open bearing, to make room for the seals"}
    - {field: series, digits: [3], meaning: "Spherical roller bearing of series {series}"}
    - {field: bore, digits: [2], step: 5, meaning: "Bore code: {bore} mm"}
  says: {family: sealed, maker: FAG, toroidal: false}
  source: schaeffler-tpi-218#series-222-223

- data: designation-form
  form: kit
  parts:
    - {text: "4533", meaning: "SKF's series 453, which has the dimensions of series 233"}
    - {field: bore, digits: [2], step: 5, meaning: "Bore code: {bore} mm"}
  says: {series: "453", maker: SKF, toroidal: false}
  # Without VA405 or VA406 it is the older bearing that the kit replaces.
  standard_series: "233"
  fixed: [bore_form]
  source: skf-ti-0401#kits

- data: designation-form
  form: split-metric
  parts:
    - {field: series, digits: [3], meaning: "Outside dimensions of series {series}"}
    - {text: SM, meaning: Split bearing for a metric shaft}
    - {field: shaft, digits: [2, 3], meaning: Shaft diameter in mm}
  says: {family: split, maker: FAG, toroidal: false}
  source: fag-wl-43-165#metric-table

- data: designation-form
  form: split-inch
  parts:
    - {field: series, digits: [3], meaning: "Outside dimensions of series {series}"}
    - {text: S, meaning: Split bearing for an inch shaft}
    - {field: shaft, digits: [3, 4], meaning: "Shaft diameter: whole inches, then two digits of sixteenths"}
  says: {family: split, maker: FAG, toroidal: false}
  source: fag-wl-43-165#inch-table

- data: designation-form
  form: carb
  parts:
    - {text: C, meaning: CARB toroidal roller bearing}
    - {field: dimensions, digits: [2], meaning: Dimension series}
    - {field: bore, digits: [2], step: 5, meaning: "Bore code: {bore} mm"}
  says: {maker: SKF, toroidal: true}
  # The leaflet names these bearings but has no table of them.
  unlisted_bores: *bores
  inferred: true
  source: skf-ti-0401#axial-load-note
