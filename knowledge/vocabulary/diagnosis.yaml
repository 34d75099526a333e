- fact: symptoms
  type: choices
  question: What is wrong with the bearing?
  help: Name all that you have seen, in service or after taking it out.
  names: [symptom, problem, problems]
  values:
    overheating: overheating
    bore-fretting: fretting in the bore
    outer-ring-turning: outer ring turning or housing wear
    inner-ring-creep: inner ring creep
    one-row-damaged: one roller row damaged
    cage-damage: cage damage
    contamination: dirt or water inside
    leaking: leaking
    short-life: short life
  synonyms:
    hot: overheating
    runs hot: overheating
    fretting: bore-fretting
    fretting corrosion: bore-fretting
    housing wear: outer-ring-turning
    outer ring creep: outer-ring-turning
    creep: inner-ring-creep
    broken cage: cage-damage
    dirt: contamination
    water: contamination
    dirt inside: contamination
    water inside: contamination
    leak: leaking
    leakage: leaking
    early failure: short-life
