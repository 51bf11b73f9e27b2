format: 1
name: Elements outside floor (invented)
rules: pbsr-retrofit
report_units: US
target_drift: 2%
damping: 18%
SMS: 1.8 g
SM1: 1.4 g
stories:
  - {name: First, height: 107.125 in, weight: 28.60 kip, stiffness: {x: 29.4 kip/in, y: 23.2 kip/in}, plan_width: {
       x: 460 in, y: 292 in}, mass_center: {x: 237.5 in, y: 138 in}, lateral_elements: [{name: Existing X, resists: x,
         coordinate: 224.7 in, kind: stated, secant_stiffness: 3.96 kip/in}, {name: Existing Y, resists: y, coordinate: 178.2
           in, kind: stated, secant_stiffness: 3.31 kip/in}, {name: WSP-A, retrofit: true, resists: x, coordinate: 288
           in, kind: wood_wall, length: 10.4 ft, effective_height: 96 in, sheathing: [{material: WSP2}]}, {name: SMF-X,
         retrofit: true, resists: x, coordinate: 78 in, kind: steel_frame, effective_height: 83 in, initial_stiffness: 60
           kip/in, hardening: 0.199, yield_displacement: 0.73 in, ultimate_displacement: 3.3 in}, {name: WSP-1, retrofit: true,
         resists: y, coordinate: -200 in, kind: wood_wall, length: 24.2 ft, effective_height: 96 in, sheathing: [
           {material: WSP3}]}, {name: SMF-Y, retrofit: true, resists: y, coordinate: 640 in, kind: steel_frame, effective_height: 83
           in, initial_stiffness: 40.5 kip/in, hardening: 0.22, yield_displacement: 0.77 in, ultimate_displacement: 3.3
           in}]}
  - {name: Second, height: 107.125 in, weight: 28.39 kip, stiffness: {x: 47.2 kip/in, y: 73.1 kip/in}, plan_width: {
       x: 460 in, y: 292 in}, mass_center: {x: 237.5 in, y: 138 in}, lateral_elements: [{name: Existing X, resists: x,
         coordinate: 183.6 in, kind: stated, secant_stiffness: 5.79 kip/in}, {name: Existing Y, resists: y, coordinate: 188.7
           in, kind: stated, secant_stiffness: 8.39 kip/in}, {name: WSP-A, retrofit: true, resists: x, coordinate: 288
           in, kind: wood_wall, length: 12.2 ft, effective_height: 96 in, sheathing: [{material: WSP3}]}, {name: WSP-D,
         retrofit: true, resists: x, coordinate: 78 in, kind: wood_wall, length: 12.2 ft, effective_height: 96 in,
         sheathing: [{material: WSP2, faces: 2}]}, {name: WSP-3, retrofit: true, resists: y, coordinate: 230 in,
         kind: wood_wall, length: 10.1 ft, effective_height: 96 in, sheathing: [{material: WSP2, faces: 2}]}, {name: WSP-3R,
         retrofit: true, resists: y, coordinate: 267 in, kind: wood_wall, length: 9.6 ft, effective_height: 96 in,
         sheathing: [{material: WSP2}]}]}
  - {name: Third, height: 107.125 in, weight: 28.39 kip, stiffness: {x: 47.2 kip/in, y: 73.1 kip/in}, plan_width: {
       x: 460 in, y: 292 in}, mass_center: {x: 237.5 in, y: 138 in}, lateral_elements: [{name: Existing X, resists: x,
         coordinate: 183.6 in, kind: stated, secant_stiffness: 5.79 kip/in}, {name: Existing Y, resists: y, coordinate: 188.7
           in, kind: stated, secant_stiffness: 8.39 kip/in}, {name: WSP-A, retrofit: true, resists: x, coordinate: 288
           in, kind: wood_wall, length: 12.5 ft, effective_height: 96 in, sheathing: [{material: WSP6}]}, {name: WSP-D,
         retrofit: true, resists: x, coordinate: 78 in, kind: wood_wall, length: 12.5 ft, effective_height: 96 in,
         sheathing: [{material: WSP3, faces: 2}]}, {name: WSP-3, retrofit: true, resists: y, coordinate: 230 in,
         kind: wood_wall, length: 10.1 ft, effective_height: 96 in, sheathing: [{material: WSP3, faces: 2}]}, {name: WSP-3R,
         retrofit: true, resists: y, coordinate: 267 in, kind: wood_wall, length: 9.6 ft, effective_height: 96 in,
         sheathing: [{material: WSP3}]}]}
  - {name: Fourth, height: 107.125 in, weight: 20.52 kip, stiffness: {x: 47.2 kip/in, y: 73.1 kip/in}, plan_width: {
       x: 460 in, y: 292 in}, mass_center: {x: 237.5 in, y: 138 in}, lateral_elements: [{name: Existing X, resists: x,
         coordinate: 183.6 in, kind: stated, secant_stiffness: 5.79 kip/in}, {name: Existing Y, resists: y, coordinate: 188.7
           in, kind: stated, secant_stiffness: 8.39 kip/in}, {name: WSP-A, retrofit: true, resists: x, coordinate: 288
           in, kind: wood_wall, length: 13.6 ft, effective_height: 96 in, sheathing: [{material: WSP12}]}, {name: WSP-D,
         retrofit: true, resists: x, coordinate: 78 in, kind: wood_wall, length: 13.6 ft, effective_height: 96 in,
         sheathing: [{material: WSP6, faces: 2}]}, {name: WSP-3, retrofit: true, resists: y, coordinate: 230 in,
         kind: wood_wall, length: 9.8 ft, effective_height: 96 in, sheathing: [{material: WSP12}]}, {name: WSP-3R,
         retrofit: true, resists: y, coordinate: 267 in, kind: wood_wall, length: 9.2 ft, effective_height: 96 in,
         sheathing: [{material: WSP3}]}]}
answers: {rigid_diaphragms: C, overturning_path: C}
