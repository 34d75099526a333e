# Which bearing can take the place of which. `old` and `new` test the two bearings' figures; `same` and
# `different` compare them. With `by_sleeve`, the split tables say which bearings belong together.

# Inputs outside the group `bearing` that were measured on, or read from a chart for, one particular
# bearing. Like that group, they are left out when a replacement is reviewed.
- data: replacement-leaves
  inputs: [life_factor, ovality_factor, clearance_before, clearance_after, drive_up]
  source: conventions#definitions

- data: replacement-kind
  kind: other-maker
  title: The other maker's bearing for vibrating machines
  old: {family: vibratory, series: "223"}
  new: {family: vibratory, series: "223"}
  same: [bore, outside_diameter, bore_form, slow_taper]
  different: [maker]
  inferred: true   # both makers build to ISO 15; neither names the other
  source: [fag-wl-21-100#1.2, skf-ti-0401#tolerances]

- data: replacement-kind
  kind: bore-coating
  title: The same bearing with or without a coated bore
  old: {family: vibratory}
  new: {family: vibratory}
  same: [maker, series, bore, outside_diameter, bore_form, slow_taper]
  different: [bore_coating]
  source: [fag-wl-21-100#1.4, skf-ti-0401#va406]

- data: replacement-kind
  kind: kit
  title: A 223 bearing with spacers in place of series 233 or 453
  old: {series: "233"}
  new: {family: vibratory, series: "453"}
  same: [bore, outside_diameter, bore_form, slow_taper]
  source: [skf-ti-0401#kits, skf-ti-0401#kit-table]

- data: replacement-kind
  kind: kit
  title: A 223 bearing with spacers in place of series 233 or 453
  old: {family: standard, series: "453"}
  new: {family: vibratory, series: "453"}
  same: [bore, outside_diameter, bore_form, slow_taper]
  source: [skf-ti-0401#kits, skf-ti-0401#kit-table]

- data: replacement-kind
  kind: wide-bearing
  title: A one-piece bearing of series 233 in place of series 453
  old: {series: "453"}
  new: {family: vibratory, series: "233"}
  same: [bore, outside_diameter, bore_form, slow_taper]
  inferred: true   # SKF describes the exchange in the other direction
  source: [skf-ti-0401#kits, fag-wl-21-100#1.2.3]

- data: replacement-kind
  kind: vibratory
  title: The design for vibrating machines in place of a standard bearing
  old: {family: standard, toroidal: false}
  new: {family: vibratory}
  same: [series, bore, outside_diameter, bore_form, slow_taper]
  source: [skf-ti-0401#bearing-designs, fag-wl-21-100#1.2]

- data: replacement-kind
  kind: split
  title: A split bearing in place of a bearing on an adapter sleeve
  old: {family: standard, toroidal: false}
  new: {family: split}
  by_sleeve: true
  source: [fag-wl-43-165#interchange, fag-wl-43-165#housings]

- data: replacement-kind
  kind: unsplit
  title: An unsplit bearing on an adapter sleeve
  old: {family: split}
  new: {family: standard}
  by_sleeve: true
  source: fag-wl-43-165#interchange

- data: replacement-kind
  kind: sealed
  title: A sealed bearing in place of an open one
  old: {family: standard, toroidal: false}
  new: {family: sealed}
  same: [series, bore, outside_diameter, bore_form, slow_taper]
  source: [schaeffler-tpi-218#series-240-241, schaeffler-tpi-218#series-222-223]

- data: replacement-kind
  kind: open
  title: An open bearing in place of a sealed one
  old: {family: sealed, series: ["240", "241"]}
  new: {family: standard, maker: FAG}
  same: [series, bore, outside_diameter, bore_form, slow_taper]
  source: schaeffler-tpi-218#series-240-241

- data: replacement-kind
  kind: open
  title: An open bearing in place of a sealed one
  old: {family: sealed, series: ["222", "223"]}
  new: {family: standard}
  same: [series, bore, outside_diameter, bore_form, slow_taper]
  source: schaeffler-tpi-218#series-222-223
