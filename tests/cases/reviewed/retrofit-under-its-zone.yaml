format: 1
name: Wood
rules: pbsr-retrofit
target_drift: 2%
damping: 15%
SMS: 0.5 g
SM1: 0.25 g
stories:
- name: Ground
  height: 2.7 m
  weight: 200 kN
  plan_width: {x: 12 m, y: 9 m}
  mass_center: {x: 6 m, y: 4.5 m}
  lateral_elements:
  - name: A
    resists: x
    coordinate: 0 m
    kind: wood_wall
    length: 7 m
    retrofit: true
    sheathing:
    - {material: WSP2}
  - name: B
    resists: x
    coordinate: 9 m
    kind: wood_wall
    length: 7 m
    retrofit: true
    sheathing:
    - {material: WSP2}
  - name: '1'
    resists: y
    coordinate: 0 m
    kind: wood_wall
    length: 7 m
    retrofit: true
    sheathing:
    - {material: WSP2}
  - name: '2'
    resists: y
    coordinate: 12 m
    kind: wood_wall
    length: 7 m
    retrofit: true
    sheathing:
    - {material: WSP2}
- name: Top
  height: 2.7 m
  weight: 130 kN
  plan_width: {x: 12 m, y: 9 m}
  mass_center: {x: 6 m, y: 4.5 m}
  lateral_elements:
  - name: A
    resists: x
    coordinate: 0 m
    kind: wood_wall
    length: 4.5 m
    retrofit: true
    sheathing:
    - {material: WSP2}
  - name: B
    resists: x
    coordinate: 9 m
    kind: wood_wall
    length: 4.5 m
    retrofit: true
    sheathing:
    - {material: WSP2}
  - name: '1'
    resists: y
    coordinate: 0 m
    kind: wood_wall
    length: 4.5 m
    retrofit: true
    sheathing:
    - {material: WSP2}
  - name: '2'
    resists: y
    coordinate: 12 m
    kind: wood_wall
    length: 4.5 m
    retrofit: true
    sheathing:
    - {material: WSP2}
answers: {rigid_diaphragms: C, overturning_path: C}
zone: '4'
