# An invented company standard, to copy and change. None of its figures is a maker's.
- publication: plant-standard
  title: Plant standard for rolling bearings (an example)
  short: Plant standard
  edition: "1"
  sections:
    speed-margin: {label: section 2, about: Speed margin on machines that stop the plant}
    stock-list: {label: annex A, about: Bearings made to the plant's own drawing}

- fact: stops_plant
  label: Failure stops the plant
  type: yes-no
  question: Does the plant stop if this machine fails?
  group: machine

- derive: stops_plant
  default: true
  text: The standard counts every machine as critical unless the design says otherwise.
  source: plant-standard#speed-margin
  examples:
    - {given: {}, expect: yes}

- rows: catalogue
  file: bearings.csv
  source: plant-standard#stock-list
