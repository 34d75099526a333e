- fact: machine
  question: What kind of machine is it?
  help: >-
    A circle-throw screen has one unbalanced shaft, a linear screen two that turn against each other,
    and a four-bearing screen an eccentric shaft. The first six kinds count as vibratory.
  names: [machine type, type, application, kind of machine, screen type, equipment type]
  values:
    circle-throw-screen: Circle-throw screen
    linear-screen: Linear screen
    four-bearing-screen: Four-bearing screen
    road-roller: Road roller
    planetary-gear: Planetary gear
    saw-frame: Saw frame
    conveyor: Conveyor
    fan: Fan
    continuous-caster: Continuous caster
    elevator: Elevator
    general: Other machine without vibration
  synonyms:
    circle throw: circle-throw-screen
    circular throw screen: circle-throw-screen
    linear: linear-screen
    linear motion screen: linear-screen
    straight-line screen: linear-screen
    four-bearing: four-bearing-screen
    4-bearing screen: four-bearing-screen
    eccentric screen: four-bearing-screen
    vibratory roller: road-roller
    planetary gearbox: planetary-gear
    frame saw: saw-frame
    belt conveyor: conveyor
    ventilator: fan
    caster: continuous-caster
    lift: elevator
- fact: bearing_role
  label: Bearing of a four-bearing screen
  question: Is this an inner bearing on the eccentric, or an outer one in the fixed frame?
  help: The inner pair swings with the box. The outer pair stands still and has fits and greasing of its own.
  values: {eccentric: "inner, on the eccentric", frame: "outer, in the frame"}
  synonyms: {inner: eccentric, outer: frame}
- fact: speed
  unit: r/min
  symbol: n
  question: How fast does the shaft turn?
  help: That of the shaft in the bearing, not of the motor. The typical range is that of screens.
  names: [shaft speed, rpm, rotational speed, operating speed, running speed, screen speed]
  above: 0
  plausible: [0.01, 30000]
  typical: [700, 2000]
  per_step: true
- fact: temperature
  label: Operating temperature
  unit: °C
  symbol: T
  question: How hot does the bearing run?
  help: At the bearing, in steady running on a hot day; not the temperature of the air.
  names: [temp, bearing temperature, bearing temp, operating temp, running temperature, op temp]
  minimum: -80
  maximum: 600
  typical: [60, 100]
  guess: 80
  per_step: true
- fact: lowest_temperature
  unit: °C
  question: How cold can the bearing be at a start?
  help: It matters for the grease and seals of a sealed bearing.
  minimum: -80
  maximum: 600
  typical: [-20, 20]
- fact: external_heat
  label: Heated from outside
  type: yes-no
  question: Does hot material or other outside heat warm the bearing?
  help: Screens for sinter, coke or asphalt are examples.
  names: [hot material]
- fact: misalignment
  unit: °
  question: How far is the inner ring tilted against the outer ring?
  help: Shaft deflection and errors of the seats together. 0.1° is 6 arcmin, or 1.75 mm/m.
  names: [ring tilt, angular misalignment]
  minimum: 0
  maximum: 45
  typical: [0.03, 0.15]
  per_step: true
- fact: load_direction
  question: Does the load keep its direction, or turn with the shaft?
  help: An imbalance turns with the shaft; a weight or belt pull does not.
  values: [rotating, constant]
- fact: vertical_shaft
  type: yes-no
  question: Is the shaft vertical?
  help: Grease drains from the bearing sooner on a vertical shaft.
- fact: annual_hours
  label: Running hours a year
  unit: h
  question: How many hours a year does the machine run?
  help: Used only for the yearly use of lubricant. A year has 8,760 h.
  names: [hours per year, operating hours per year, yearly hours, running hours per year, hours a year]
  above: 0
  maximum: 8784
  typical: [2000, 8000]
- fact: time_share
  unit: "%"
  symbol: U
  question: What share of the running time does this step take?
  help: Only in a step of a duty cycle. The shares add up to 100 %; leave standstill out.
  names: [share]
  above: 0
  maximum: 100
  per_step: true

- {fact: vibratory_machine, type: yes-no}
- {fact: screen, label: Vibrating screen, type: yes-no}
- {fact: frame_position, label: Outer bearing of a four-bearing screen, type: yes-no}
- {fact: vibrating, label: Bearing takes part in the vibration, type: yes-no}
- {fact: gravity, label: Acceleration of gravity, unit: m/s², symbol: g}
- {fact: angular_velocity, unit: rad/s, symbol: ω}
