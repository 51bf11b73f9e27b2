format: 1
name: Two-story wood flats (invented)
rules: pbsr-retrofit
target_drift: 2%
damping: 12%
SMS: 1.8 g
SM1: 1.4 g
stories:
- name: First
  height: 9 ft
  weight: 40 kip
  plan_width: &id001 {x: 24 ft, y: 24 ft}
  mass_center: &id002 {x: 12 ft, y: 12 ft}
  lateral_elements:
  - name: x01
    resists: x
    coordinate: 0 ft
    kind: wood_wall
    length: 20 ft
    retrofit: true
    sheathing:
    - {material: WSP2}
  - name: x02
    resists: x
    coordinate: 0 ft
    kind: wood_wall
    length: 20 ft
    retrofit: true
    sheathing:
    - {material: WSP2}
  - name: x03
    resists: x
    coordinate: 0 ft
    kind: wood_wall
    length: 20 ft
    retrofit: true
    sheathing:
    - {material: WSP2}
  - name: x241
    resists: x
    coordinate: 24 ft
    kind: wood_wall
    length: 20 ft
    retrofit: true
    sheathing:
    - {material: WSP2}
  - name: x242
    resists: x
    coordinate: 24 ft
    kind: wood_wall
    length: 20 ft
    retrofit: true
    sheathing:
    - {material: WSP2}
  - name: x243
    resists: x
    coordinate: 24 ft
    kind: wood_wall
    length: 20 ft
    retrofit: true
    sheathing:
    - {material: WSP2}
  - name: y01
    resists: y
    coordinate: 0 ft
    kind: wood_wall
    length: 20 ft
    retrofit: true
    sheathing:
    - {material: WSP2}
  - name: y02
    resists: y
    coordinate: 0 ft
    kind: wood_wall
    length: 20 ft
    retrofit: true
    sheathing:
    - {material: WSP2}
  - name: y03
    resists: y
    coordinate: 0 ft
    kind: wood_wall
    length: 20 ft
    retrofit: true
    sheathing:
    - {material: WSP2}
  - name: y241
    resists: y
    coordinate: 24 ft
    kind: wood_wall
    length: 20 ft
    retrofit: true
    sheathing:
    - {material: WSP2}
  - name: y242
    resists: y
    coordinate: 24 ft
    kind: wood_wall
    length: 20 ft
    retrofit: true
    sheathing:
    - {material: WSP2}
  - name: y243
    resists: y
    coordinate: 24 ft
    kind: wood_wall
    length: 20 ft
    retrofit: true
    sheathing:
    - {material: WSP2}
- name: Second
  height: 9 ft
  weight: 28 kip
  plan_width: *id001
  mass_center: *id002
  lateral_elements:
  - name: x01
    resists: x
    coordinate: 0 ft
    kind: wood_wall
    length: 13 ft
    retrofit: true
    sheathing:
    - {material: WSP2}
  - name: x02
    resists: x
    coordinate: 0 ft
    kind: wood_wall
    length: 13 ft
    retrofit: true
    sheathing:
    - {material: WSP2}
  - name: x03
    resists: x
    coordinate: 0 ft
    kind: wood_wall
    length: 13 ft
    retrofit: true
    sheathing:
    - {material: WSP2}
  - name: x241
    resists: x
    coordinate: 24 ft
    kind: wood_wall
    length: 13 ft
    retrofit: true
    sheathing:
    - {material: WSP2}
  - name: x242
    resists: x
    coordinate: 24 ft
    kind: wood_wall
    length: 13 ft
    retrofit: true
    sheathing:
    - {material: WSP2}
  - name: x243
    resists: x
    coordinate: 24 ft
    kind: wood_wall
    length: 13 ft
    retrofit: true
    sheathing:
    - {material: WSP2}
  - name: y01
    resists: y
    coordinate: 0 ft
    kind: wood_wall
    length: 13 ft
    retrofit: true
    sheathing:
    - {material: WSP2}
  - name: y02
    resists: y
    coordinate: 0 ft
    kind: wood_wall
    length: 13 ft
    retrofit: true
    sheathing:
    - {material: WSP2}
  - name: y03
    resists: y
    coordinate: 0 ft
    kind: wood_wall
    length: 13 ft
    retrofit: true
    sheathing:
    - {material: WSP2}
  - name: y241
    resists: y
    coordinate: 24 ft
    kind: wood_wall
    length: 13 ft
    retrofit: true
    sheathing:
    - {material: WSP2}
  - name: y242
    resists: y
    coordinate: 24 ft
    kind: wood_wall
    length: 13 ft
    retrofit: true
    sheathing:
    - {material: WSP2}
  - name: y243
    resists: y
    coordinate: 24 ft
    kind: wood_wall
    length: 13 ft
    retrofit: true
    sheathing:
    - {material: WSP2}
answers: {rigid_diaphragms: C, overturning_path: C}
