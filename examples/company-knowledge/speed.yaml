- check: limiting-speed
  id: plant-speed-margin
  overrides: all
  title: Speed margin
  when: stops_plant
  require: speed <= 0.8 * limiting_speed
  essential: true
  measure: {fact: speed, max: 0.8 * limiting_speed}
  holds: "{speed} is within 80 % of the limiting speed, {limiting_speed}."
  otherwise: "{speed} is above 80 % of the limiting speed, {limiting_speed}."
  remedy: Run slower, or take a bearing with a higher limiting speed.
  source: plant-standard#speed-margin
  context: {stops_plant: yes, limiting_speed: 1000}
  examples:
    - {given: {speed: 800}, expect: pass}
    - {given: {speed: 801}, expect: fail}
    - {given: {}, expect: undecided}
