# What limits each member, and its strengths under gravity. Each procedure finds a column's again at its own forces.
format: 1
evidence: device
worked: yes

provisions:
  is_flexural:
    title: It is a beam or a coupling beam
    clause: Strengths
    formula: kind in [beam, spandrel]

  model_gravity:
    title: Axial compression from gravity in the analysis
    clause: Strengths
    symbol: N_G
    unit: kip
    applies: kind in [column, wall]
    formula: at(foot_load, load_case = dead) + effective_live_share * at(foot_load, load_case = live)

  web_width:
    title: Width of the section, for forces along the direction
    clause: Strengths
    symbol: b_w
    unit: in
    formula: if kind = column then size_across else if kind = wall then t else beam_width

  full_depth:
    title: Depth of the section, for forces along the direction
    clause: Strengths
    symbol: h
    unit: in
    formula: if kind = column then size_along else if kind = wall then wall_length else h

  shear_depth:
    title: Depth over which shear stress is taken
    clause: Strengths
    symbol: d
    unit: in
    formula: if kind = wall then wall_length else full_depth - bar_cover

  free_length:
    title: Length over which it is free to bend
    clause: Strengths
    symbol: L_n
    unit: ft
    cases:
      - {when: kind = column, then: free_height}
      - {when: kind = beam, then: "max(span - plan_length + clear_length, h)"}
      - {when: kind = spandrel, then: clear_length}
      - otherwise: height

  all_bars:
    title: Area of all its longitudinal bars
    clause: Strengths
    symbol: A_st
    unit: in^2
    formula: if kind = column then column_bars else 2 * wall_end_bars + wall_web_bars

  # Laps and anchorage

  half_bar_spacing:
    title: Half of the least spacing of the bars in a face
    clause: Laps
    unit: in
    cases:
      - {when: kind = wall, then: bar_cover}
      - {when: is_round, then: pi * (round_diameter - 2 * bar_cover) / column_bar_count / 2}
      - {when: kind = column, then: "min((size_across - 2 * bar_cover) / (bars_in_face - 1) over direction) / 2"}
      - otherwise: >
          (beam_width - 2 * bar_cover) / 2
          / max(linked(max(bar_count(section.top_bars), bar_count(section.bottom_bars)), member.section) - 1, 1)

  development_length:
    title: Development length of its largest bars
    clause: (after ACI 318 Eq. 12-1)
    evidence: recalled
    symbol: l_d
    unit: in
    description: Ties are not counted. Bars up to No. 6 take 0.8, and the top bars of a beam over 12 in of concrete take 1.3.
    formula: >
      aci318.ld(main_bar, (if main_bar <= 0.76 in then 0.8 else 1)
                          * (if is_flexural and sense = negative and beam_d > 12 in then 1.3 else 1),
                max(min(bar_cover, half_bar_spacing) / main_bar, 1), member_fy, member_fc)

  lap_stress:
    title: Stress that its laps develop
    clause: (after FEMA 273 Eq. 6-1)
    evidence: secondary
    source: UFC 3-330-03A, example D1
    symbol: f_s
    unit: ksi
    formula: max(fema273.splice_stress(linked(section.lap, member.section), development_length, member_fy), 1 ksi)

  end_lap_stress:
    title: Stress in the bars at its end when a lap slips
    clause: Laps
    symbol: f_se
    unit: ksi
    description: >
      The moment is taken to fall to nothing over the member's whole length, and to half at the least. A column or wall is
      lapped at its foot.
    formula: lap_stress / (1 - min(linked(section.lap_distance, member.section) / length, 0.5))

  embedded_stress:
    title: Stress that straight bottom bars develop in the joint
    clause: (after FEMA 273 Eq. 6-1 and 6-2)
    evidence: secondary
    source: UFC 3-330-03A, example D1
    symbol: f_s
    unit: ksi
    applies: is_flexural and linked(stated(section.embedment), member.section)
    formula: >
      max(if bar_cover >= 3 * main_bar
          then fema273.embedment_stress(linked(section.embedment, member.section), main_bar, yes, member_fy)
          else fema273.splice_stress(linked(section.embedment, member.section), at(development_length, sense = positive),
                                     member_fy),
          1 ksi)

  in_span:
    title: The place lies within the beam's span
    clause: Strengths
    formula: >
      station = middle or or_else((if (station = start) = runs_forward then previous_piece else next_piece) > 0, no)

  slip_stress:
    title: Stress at which the bars slip, at the place and in the sense
    clause: Laps
    symbol: f_s
    unit: ksi
    cases:
      - {when: not is_flexural, then: if station = start then end_lap_stress else member_fy}
      - {when: in_span, then: lap_stress}
      - {when: sense = positive, then: "min(end_lap_stress, embedded_stress)"}
      - otherwise: end_lap_stress

  bar_stress:
    title: Stress that the bars can reach
    clause: Laps
    symbol: f_s
    unit: ksi
    arguments: &factor
      steel_factor: {title: Stress in developed bars over their yield strength}
    formula: if slip_stress < member_fy then slip_stress else steel_factor * member_fy

  # Flexure

  hinge_strength:
    title: Expected moment strength of the column or wall under gravity, with its bars developed
    clause: Strengths
    symbol: M_pr
    unit: kip-ft
    formula: if kind = wall then wall_moment(model_gravity, 1.25) else column_moment(model_gravity, 1.25)

  beam_hinge:
    title: Expected moment strength of the beam's ends, with its bars developed
    clause: Strengths
    symbol: M_pr
    unit: kip-ft
    formula: beam_moment(1.25)

  stretched_bars:
    title: Bars that a moment stretches, at the place and in the sense
    clause: Strengths
    symbol: A_s
    unit: in^2
    formula: if in_span then span_bars else end_bars

  beam_strength:
    title: Moment strength of the beam, at the place and in the sense
    clause: Strengths
    symbol: M_n
    unit: kip-ft
    arguments: *factor
    description: A face with no bars is left a token strength, so that its check fails with a ratio.
    formula: >
      max(beam_Mn(stretched_bars, at(stretched_bars, sense = opposite_sense), bar_stress(steel_factor)),
          0.0005 * member_fc * beam_width * h ^ 2)

  beam_nominal:
    title: Nominal moment strength of the beam
    clause: Strengths
    symbol: M_n
    unit: kip-ft
    formula: beam_strength(1)

  beam_expected:
    title: Expected moment strength of the beam
    clause: (after FEMA 273 §6.4.2.2)
    evidence: secondary
    source: UFC 3-330-03A, example D4
    symbol: M_CE
    unit: kip-ft
    formula: beam_strength(1.25)

  upright_nominal:
    title: Nominal moment strength of the column or wall under gravity, with its bars developed
    clause: Strengths
    symbol: M_n
    unit: kip-ft
    formula: if kind = wall then wall_moment(model_gravity, 1) else column_moment(model_gravity, 1)

  steel_ratio:
    title: Tension less compression reinforcement, over the balanced ratio
    clause: Strengths
    symbol: rho_r
    formula: >
      (stretched_bars - at(stretched_bars, sense = opposite_sense))
      / (beam_width * beam_d * aci318.balanced_ratio(member_fy, member_fc))

  # Shear

  wall_arm:
    title: Moment over shear of the wall when it hinges
    clause: (after FEMA 273 §6.8.2.3)
    evidence: secondary
    source: UFC 3-330-03A, example D3
    symbol: a_v
    unit: ft
    description: The load is spread evenly over the height above, and not as the first mode spreads it.
    interpretation: A wall that is no free cantilever takes three quarters of the ratio in the analysis, if that is less.
    formula: >
      max(min(sum_to_top(height) / 2,
              0.75 * at(max(at(abs(at(member.M3, station = start)), load_case = quake_case),
                            at(abs(at(member.M3, station = end)), load_case = quake_case))
                        / max(quake_V2, 1 lb), direction = along)),
          panel_height / 4)

  shear_span:
    title: Moment over shear of the column or wall when it hinges
    clause: Strengths
    symbol: a_v
    unit: ft
    formula: if kind = wall then wall_arm else free_height / 2

  hinging_shear:
    title: Earthquake shear when it hinges
    clause: Strengths
    symbol: V_p
    unit: kip
    formula: if is_flexural then sum(beam_hinge over sense) / free_length else hinge_strength / shear_span

  design_shear:
    title: Shear when it hinges, with that of gravity
    clause: Strengths
    symbol: V_e
    unit: kip
    formula: >
      hinging_shear
      + (if is_flexural
         then max(abs(at(at(member.V2, load_case = dead) + effective_live_share * at(member.V2, load_case = live),
                         station = start)),
                  abs(at(at(member.V2, load_case = dead) + effective_live_share * at(member.V2, load_case = live),
                         station = end)))
         else 0 kip)

  end_tie_shear:
    title: Shear strength of the ties near its ends
    clause: Strengths
    symbol: V_se
    unit: kip
    formula: aci318.spaced_tie_shear(web_width, shear_depth, end_tie_area, end_tie_spacing, tie_fy, member_fc)

  shear_capacity:
    title: Nominal shear strength under gravity
    clause: Strengths
    symbol: V_n
    unit: kip
    cases:
      - when: kind = wall
        then: aci318.wall_Vn(t, wall_length, sum(height) / wall_length, web_steel, member_fy, member_fc)
      - otherwise: >
          aci318.concrete_shear(if kind = column then max(model_gravity, 0 kip) else 0 kip,
                                web_width, full_depth, shear_depth, member_fc)
          + min(end_tie_shear, aci318.spaced_tie_shear(web_width, shear_depth, tie_area, tie_spacing, tie_fy, member_fc))

  shear_limits:
    title: It fails in shear before it hinges
    clause: Strengths
    formula: shear_capacity < design_shear

  shear_stress_ratio:
    title: Greatest shear stress that it can reach, over the root of f'c
    clause: Strengths
    symbol: v
    formula: min(design_shear, shear_capacity) / (web_width * shear_depth * aci318.root_fc(member_fc))

  gravity_ratio:
    title: Axial load ratio under gravity
    clause: Strengths
    symbol: n
    formula: clamp(model_gravity / (web_width * full_depth * member_fc), -1, 3)

  hoops_conform:
    title: Its transverse reinforcement is conforming
    clause: (after FEMA 356 Tables 6-7, 6-8 and 6-18)
    evidence: recalled
    interpretation: The design shear is taken as that at which the member hinges.
    cases:
      - when: kind = wall
        then: wall_end_bars > 0 and shown(tie_spacing < 8 * linked(smallest_bar(section.boundary_bars), member.section))
      - otherwise: >
          all(end_tie_spacing <= shear_depth / 3 and or_else(end_tie_shear >= 0.75 * design_shear, no) over direction)

  ties_close:
    title: Its ties are at half the depth or closer
    clause: Strengths
    formula: all(max(tie_spacing, end_tie_spacing) <= shear_depth / 2 over direction)

  # Axial force

  axial_capacity:
    title: Axial strength, in compression for the positive sense and in tension for the negative
    clause: Strengths
    symbol: P_n
    unit: kip
    description: Where there are no bars a token strength is left, so that a check in tension fails with a ratio.
    cases:
      - {when: sense = positive, then: "aci318.Pn(Ag, all_bars, member_fy, member_fc)"}
      - otherwise: max(aci318.bar_tension(all_bars, lap_stress), 0.0005 * member_fc * Ag)

  meets_wall:
    title: A wall that is no infill, or a coupling beam, ends at the column
    clause: Strengths
    formula: >
      found(nearest(kind in [wall, masonry, spandrel], [member.x1, member.y1, tier], [member.x1, member.y1, tier], reach))
      or found(nearest(kind in [wall, masonry, spandrel], [member.x2, member.y2, tier], [member.x1, member.y1, tier], reach))

  meets_strut:
    title: An infill panel ends at the column
    clause: Strengths
    formula: any(or_else(linked(is_strut, infill_before), no) or or_else(linked(is_strut, infill_after), no) over direction)

  next_column:
    title: The column that stands on it
    clause: Strengths
    formula: if kind = column then column_above else not_applicable

  axial_source:
    title: What puts earthquake axial force on it, in this story and above
    clause: Strengths
    fills: action.axial_path
    cases:
      - {when: "kind != column or sum_along(if meets_wall then 1 else 0, next_column) > 0", then: elastic}
      - {when: "sum_along(if meets_strut then 1 else 0, next_column) > 0", then: panels}
      - otherwise: beams
