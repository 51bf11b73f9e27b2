# The shear in the joint on top of each column, and in each floor as a diaphragm.
format: 1
evidence: device
worked: yes

provisions:
  has_joint:
    title: A beam along the direction meets the column's top
    clause: Joints
    formula: kind = column and (found(beam_before) or found(beam_after))

  bar_force:
    title: Tension in the beam's top bars at one end
    clause: Joints
    symbol: T
    unit: kip
    arguments:
      further: {title: It is the further end, type: yes-no}
    formula: -at(member.M3, station = (if further = runs_forward then end else start)) / (beam_d - bar_cover)

  joint_pull_before:
    title: Tension in the top bars of the beam that comes to the joint
    clause: Joints
    symbol: T_1
    unit: kip
    formula: or_else(linked(bar_force(yes), beam_before), 0 kip)

  joint_pull_after:
    title: Tension in the top bars of the beam that leaves the joint
    clause: Joints
    symbol: T_2
    unit: kip
    formula: or_else(linked(bar_force(no), beam_after), 0 kip)

  joint_force:
    title: Shear in the joint
    clause: Joints
    symbol: V_j
    unit: kip
    description: In an earthquake both beams push the same way, and the column above pushes back.
    cases:
      - when: load_case in [quake_x, quake_y]
        then: >
          max(abs(joint_pull_before) + abs(joint_pull_after)
              - or_else(linked(abs(at(if depth_along then member.V2 else member.V3, station = start)), column_above), 0 kip),
              0 kip)
      - otherwise: joint_pull_before - joint_pull_after

  yield_pull:
    title: What the beam's bars put into a joint when they yield, in the sense
    clause: (after FEMA 310 §4.4.1.4.13)
    evidence: secondary
    source: UFC 3-330-03A, example D1
    symbol: T_y
    unit: kip
    arguments:
      link: {title: The beam}
    interpretation: The column's shear is the beams' moments over the mean story height. The example takes the clear height.
    formula: >
      or_else(linked(1.25 * member_fy * end_bars, link)
              - (if found(column_above) then linked(beam_hinge, link) / mean(height, above(height)) else 0 kip), 0 kip)

  joint_hinge_shear:
    title: Shear in the joint when its beams hinge
    clause: (after FEMA 310 §4.4.1.4.13)
    evidence: secondary
    source: UFC 3-330-03A, example D1
    symbol: V_jp
    unit: kip
    formula: max(yield_pull(beam_before) + at(yield_pull(beam_after), sense = opposite_sense) over sense)

  beams_both_sides:
    title: Beams meet the joint from both sides along the direction
    clause: Joints
    formula: found(beam_before) and found(beam_after)

  joint_area:
    title: Effective area of the joint
    clause: (after ACI 318 §21.5.3)
    evidence: recalled
    symbol: A_j
    unit: in^2
    formula: size_along * min(size_across, min(linked(b, beam_before), linked(b, beam_after)) + size_along)

  joint_tie_ratio:
    title: Ratio of the ties within the joint
    clause: Joints
    symbol: rho_j
    formula: >
      linked(if section.joint_ties = 0 then 0 in
             else (if stated(bar_count(section.joint_ties)) then 1 else 2) * section.joint_ties
                  / bar_spacing(section.joint_ties), member.section) / size_across

  joint_confined:
    title: Beams across the direction cover three quarters of both of the joint's sides
    clause: (after ACI 318 §21.5.3)
    evidence: recalled
    formula: >
      at(beams_both_sides and or_else(min(linked(b, beam_before), linked(b, beam_after)) >= 0.75 * size_across, no),
         direction = (if direction = x then y else x))

  joint_capacity:
    title: Shear strength of the joint
    clause: (after FEMA 310 §4.4.1.4.13)
    evidence: secondary
    source: UFC 3-330-03A, example D1
    symbol: V_n
    unit: kip
    formula: joint_coefficient * joint_area * aci318.root_fc(member_fc)

  joint_coefficient:
    title: Shear coefficient of the joint
    clause: Joints
    symbol: gamma
    description: A joint with one beam is a corner if no column stands on it.
    formula: >
      fema356.joint_gamma(if beams_both_sides then interior else if found(column_above) then exterior else corner,
                          joint_confined, joint_tie_ratio >= 0.003)

  slab_share:
    title: Greatest shear in the floor, over its inertia force
    clause: Slabs
    symbol: s_d
    description: The whole force acts on one span. Half goes to each end, and more to the end that is the stiffer.
    formula: min(0.5 + at(fema310.eccentricity_share, direction = (if direction = x then y else x)), 1)

  dropped_shear:
    title: Earthquake shear in a wall that has no wall under it
    clause: Slabs
    unit: kip
    formula: if is_wall_along and position(story) > 1 and or_else(wall_below = 0, yes) then shear_taken else 0 kip

  transfer_shear:
    title: Shear in the floor from the walls that stop on it
    clause: Slabs
    symbol: V_t
    unit: kip
    formula: or_else(max(slab_share * above(sum(dropped_shear)), above(max(dropped_shear))), 0 kip)

  slab_capacity:
    title: Shear strength of the floor, if all were like this slab
    clause: Slabs
    symbol: V_n
    unit: kip
    description: It is taken over the floor's mean depth. Narrow necks, chords and collectors are not checked.
    formula: >
      aci318.diaphragm_vn(t, linked(if section.mesh = 0 then 0 in else section.mesh / bar_spacing(section.mesh),
                                    member.section) / t, member_fy, member_fc)
      * floor_area / at(floor_width, direction = (if direction = x then y else x))
