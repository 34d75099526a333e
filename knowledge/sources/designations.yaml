# Read only for the meaning of suffixes that the four publications use or imply without defining them.
- publication: schaeffler-tpi-197
  short: Schaeffler TPI 197
  title: FAG Special Spherical Roller Bearings for Vibratory Machinery, X-life quality
  publisher: Schaeffler
  edition: not recorded; only its list of contents was read
  sections:
    contents: {label: contents, about: "the designs 223..-E1-T41A(D), and specification T41A(T41D)"}
- publication: lbr-spherical-roller-bearings
  short: LBR spherical roller bearings
  title: Spherical roller bearings, www.lbr-bearings.com/spherical_roller_bearings.html
  publisher: LBR
  edition: undated web page
  sections:
    symbols: {label: table of symbols, about: "clearance groups, brass cages and sleeves"}
- publication: tfl-suffix-guide
  short: TFL suffix guide
  title: "Guide to Spherical Roller Bearings: Suffixes, Design & Series Application, tflbearing.com"
  publisher: TFL
  edition: "2026"
  sections:
    summary: {label: summary table, about: suffixes CA and K30}
