# Cost example 2 of FAG WL 43 165. The saving is DM 80,933; FAG rounds the labour and prints 80,930.
name: Large exhaust fan
currency: DM
bearing: 23152K.MB+H3152XHG
split_bearing: 231SM240MA

downtime_rate: 2600
labour_rate: 39
alignment_rate: 65
lifting_rate: 200

unsplit:
  downtime: 36 h
  workers: 3
  hours_each: 18 h
  alignment_hours: 3 h
  lifting_hours: 24 h
  bearings: 2
  bearing_price: 4300
  tools: 4900          # a hydraulic nut

split:
  downtime: 6 h
  workers: 2
  hours_each: 6 h
  alignment_hours: 0 h
  lifting_hours: 0 h
  bearings: 1
  bearing_price: 17200
  tools: 0
