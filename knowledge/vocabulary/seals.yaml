- fact: sealing
  label: Sealing design
  question: How is the housing sealed?
  help: It sets the contamination factor of a vibratory machine.
  names: [seal, seals, seal type]
  values:
    simple-labyrinth: simple labyrinth or lip seal
    labyrinth-v-ring: labyrinth with V-ring or lip seal
    multi-stage-labyrinth: multi-stage labyrinth with V-ring and grease purge
  synonyms:
    labyrinth: simple-labyrinth
    lip seal: simple-labyrinth
    garter spring seal: simple-labyrinth
    labyrinth with V-ring: labyrinth-v-ring
    multi-stage: multi-stage-labyrinth
- {fact: labyrinth_radial_gap, unit: mm, above: 0, plausible: [0.1, 20], typical: [0.6, 1], question: "How wide is the labyrinth's radial gap?", help: "On one side, not on the diameter."}
- {fact: labyrinth_axial_gap, unit: mm, above: 0, plausible: [0.3, 40], typical: [2.5, 4.5], question: "How wide is the labyrinth's axial gap?", help: "With the shaft in its running position."}

- {fact: recommended_radial_gap, label: Recommended radial labyrinth gap, unit: mm}
- {fact: recommended_axial_gap, label: Recommended axial labyrinth gap, unit: mm}
