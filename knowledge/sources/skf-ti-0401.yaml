- publication: skf-ti-0401
  short: SKF TI 0401/III
  title: SKF Explorer spherical roller bearings for vibratory applications
  publisher: SKF
  edition: "2006"
  ledger: true
  sections:
    introduction: {label: introduction, about: which bearing for which acceleration}
    bearing-designs: {label: Bearing designs, about: what the VA405 designs share}
    e-design: {label: 223 series E/VA405, about: sizes 22308 to 22314}
    eja-design: {label: 223 series EJA/VA405, about: sizes 22315 to 22322}
    ccja-design: {label: 223 series CCJA/W33VA405, about: sizes 22324 to 22348}
    va406: {label: PTFE coated bore, about: suffix VA406}
    kits: {label: 453 bearing kits, about: kits that replace series 233}
    series-222: {label: 222 series, about: series 222 below 5 g}
    tapered-bore: {label: Tapered bore, about: suffix K}
    tolerances: {label: Dimensions and tolerances, about: tolerance classes}
    clearance: {label: Radial internal clearance, about: C4 as standard}
    misalignment: {label: Permissible angular misalignment, about: limits under rotating load}
    temperature: {label: Operating temperature, about: limit of rings and cages}
    axial-load: {label: Axial load carrying capacity, about: regreasing under heavy axial load}
    acceleration: {label: Permissible acceleration, about: rotating and linear acceleration}
    equivalent-load: {label: Equivalent dynamic bearing load, about: combined load and the life to aim for}
    two-bearing-screens: {label: Two-bearing screens, about: load on free-moving screens}
    four-bearing-screens: {label: Four-bearing screens, about: load on eccentric screens}
    linear-screens: {label: Screens with linear motion, about: load on linear screens}
    axial-load-note: {label: note after Eq. 7, about: no axial load presumed; CARB}
    rating-life: {label: SKF rating life, about: what the life depends on}
    arrangement:
      label: Bearing arrangement
      about: lead-in
      nothing: It only introduces the parts on shafts, housings and seals.
    shafts: {label: Shafts, about: "floating bearing, fits and fretting"}
    housings: {label: Housings, about: "material, wall and form"}
    seals: {label: Seals, about: labyrinths and V-rings}
    lubrication: {label: Lubrication, about: choice of method}
    grease: {label: Grease lubrication, about: greases and regreasing}
    oil-bath: {label: Oil bath, about: "grade, cleanliness and level"}
    circulating-oil: {label: Circulating oil, about: filtering and monitoring}
    screens: {label: Vibrating screens and exciters, about: typical conditions}
    road-rollers: {label: Road rollers, about: typical conditions}
    planetary-gears: {label: Planetary gears, about: typical conditions}
    copperhead: {label: SKF Copperhead, about: "monitoring, and another name for VA405 and VA406"}
    product-table: {label: product table, about: series 223}
    kit-table: {label: table of 453 kits, about: kits and their spacers}
    table-1: {label: Table 1, about: ring tolerances}
    table-2: {label: Table 2, about: clearance C4}
    table-3: {label: Table 3, about: permissible acceleration}
    table-4: {label: Table 4, about: contamination factor}
    table-5: {label: Table 5, about: labyrinth gaps}
    table-6: {label: Table 6, about: seat tolerances}
    table-7: {label: Table 7, about: grease properties}
    table-8: {label: Table 8, about: grease quantities and intervals}
    eq-1: {label: Eq. 1, about: load from mass and amplitude}
    eq-2: {label: Eq. 2, about: balance of box and counterweights}
    eq-3: {label: Eq. 3, about: load from the counterweights}
    eq-4: {label: Eq. 4, about: load on the eccentric bearings}
    eq-5: {label: Eq. 5, about: load on the frame bearings}
    eq-6: {label: Eq. 6, about: load on a linear screen}
    eq-7: {label: Eq. 7, about: balance of a linear screen}
    eq-8: {label: Eq. 8, about: modified life}
    eq-9: {label: Eq. 9, about: continuous grease supply}
    eq-10: {label: Eq. 10, about: oil flow}
    diagram-1: {label: Diagram 1, about: life factor aSKF, lost: A chart; no value survives.}
    diagram-2: {label: Diagram 2, about: ovality factor, lost: A chart; no value survives.}
    figs-1-4: {label: Figs. 1 to 4, about: the four designs, lost: Drawings; the text describes each.}
    figs-5-6: {label: Figs. 5 and 6, about: deflection and kinds of acceleration, lost: Sketches.}
    figs-7-9: {label: Figs. 7 to 9, about: the three kinds of screen, lost: Sketches of the principles.}
    fig-10: {label: Fig. 10, about: induced axial load, lost: The figure is missing; no value survives.}
    figs-11-12: {label: Figs. 11 and 12, about: oil level and passage, lost: Drawings; the text gives the level.}
