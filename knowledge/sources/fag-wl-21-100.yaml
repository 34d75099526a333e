- publication: fag-wl-21-100
  short: FAG WL 21 100/3 EA
  title: FAG Special Spherical Roller Bearings for Vibrating Machines
  publisher: FAG OEM und Handel AG
  edition: "2000"
  ledger: true
  sections:
    "1.1": {label: section 1.1, about: operating conditions and misalignment}
    "1.2": {label: section 1.2, about: series and designs}
    "1.2.1": {label: section 1.2.1, about: series 223E}
    "1.2.2": {label: section 1.2.2, about: series 223A}
    "1.2.3": {label: section 1.2.3, about: series 233A}
    "1.3": {label: section 1.3, about: tapered bores}
    "1.4": {label: section 1.4, about: chromium-plated bores}
    "1.5": {label: section 1.5, about: specification T41A}
    "1.5.1": {label: section 1.5.1, about: ring tolerances and fits}
    "1.5.2": {label: section 1.5.2, about: clearance groups}
    "1.6": {label: section 1.6, about: radial acceleration}
    "1.7": {label: section 1.7, about: temperature limit}
    "2": {label: section 2, about: sizing by the index fL}
    "2.1": {label: section 2.1, about: circle-throw screens}
    "2.2": {label: section 2.2, about: linear screens}
    "2.3": {label: section 2.3, about: four-bearing screens}
    "2.4": {label: section 2.4, about: centrifugal forces}
    "2.5": {label: section 2.5, about: required load rating}
    "3.1": {label: section 3.1, about: a greased circle-throw screen}
    "3.2": {label: section 3.2, about: a circle-throw screen with an oil sump}
    "3.3": {label: section 3.3, about: a circle-throw screen with circulating oil}
    "3.4": {label: section 3.4, about: the exciter of a linear screen}
    "3.5": {label: section 3.5, about: a greased four-bearing screen}
    "4": {label: section 4, about: grease or oil}
    "4.1": {label: section 4.1, about: grease}
    "4.2": {label: section 4.2, about: oil}
    "4.2.1": {label: section 4.2.1, about: oil bath}
    "4.2.2": {label: section 4.2.2, about: circulating oil}
    "4.3": {label: section 4.3, about: named lubricants}
    "5.1": {label: table 5.1, about: product table 223E}
    "5.2": {label: table 5.2, about: product table 223A}
    "5.3": {label: table 5.3, about: product table 233A}
    eq-1: {label: equation 1, about: load from box weight and amplitude}
    eq-2: {label: equation 2, about: amplitude from the imbalance}
    eq-3: {label: equation 3, about: load from the imbalance}
    eq-4: {label: equation 4, about: least load of a linear screen}
    eq-5: {label: equation 5, about: greatest load of a linear screen}
    fig-1: {label: fig. 1, about: design 223E, lost: A drawing; section 1.2.1 describes the design.}
    fig-2: {label: fig. 2, about: design 223A, lost: A drawing; section 1.2.2 describes the design.}
    fig-3: {label: fig. 3, about: ring tolerances to T41A}
    fig-4: {label: fig. 4, about: radial clearance}
    fig-5: {label: fig. 5, about: clearance reduction on a taper}
    fig-6: {label: fig. 6, about: circle-throw screen, lost: A sketch of the principle.}
    fig-7: {label: fig. 7, about: common centre of gravity, lost: A sketch; equation 2 holds its content.}
    fig-8: {label: fig. 8, about: linear screen, lost: A sketch of the principle.}
    fig-9: {label: fig. 9, about: four-bearing screen, lost: A sketch of the principle.}
    fig-10: {label: fig. 10, about: greased arrangement, lost: A drawing; section 3.1 describes it.}
    fig-11: {label: fig. 11, about: oil-sump arrangement, lost: A drawing; section 3.2 describes it.}
    fig-12: {label: fig. 12, about: circulating-oil arrangement, lost: A drawing; section 3.3 describes it.}
    fig-13: {label: fig. 13, about: linear exciter, lost: A drawing; section 3.4 describes it.}
    fig-14: {label: fig. 14, about: eccentric shaft, lost: A drawing; section 3.5 describes it.}
    fig-15: {label: fig. 15, about: regreasing quantities, lost: The quantities by size and speed are unreadable.}
    fig-16: {label: fig. 16, about: oil levels}
    fig-17: {label: fig. 17, about: oil quantity and change interval, lost: A diagram; no value survives.}
    fig-18: {label: fig. 18, about: least oil flow, lost: A diagram; no value survives.}
    acceleration-diagram:
      label: diagram in section 1.6
      about: acceleration that the cages bear
      lost: A diagram; only the speed indices of its three curves survive.
    nomograms:
      label: nomograms in sections 2.4 and 2.5
      about: graphic aids
      lost: Two charts; the equations beside them are encoded.
    front-matter: {label: cover and contents, about: imprint, nothing: Addresses and a list of contents.}
