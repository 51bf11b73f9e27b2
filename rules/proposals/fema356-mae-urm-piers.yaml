format: 1
title: Toe crushing as the end of rocking in unreinforced masonry piers
proposer: >
  None; it has not been put to a committee. It encodes recommendations of the Mid-America Earthquake (MAE) Center,
  by Yi, Moon, Leon and Kahn (2006), as K. M. Bouchard (MEng thesis, MIT, 2007) reports and applies them.
status: draft
summary: >
  The MAE Center tested a full-scale, two-story brick building and compared it with FEMA 356. A pier nearly always
  rocks before its toe crushes, so toe crushing ceases to be a brittle mode of its own and becomes the strength that
  is left to a rocking pier. A pier's height becomes that of its compression strut. Many piers that FEMA 356 treats as
  force-controlled are then deformation-controlled, and gain an m-factor or a drift limit. This is a large relaxation.
  Bouchard's wall, which fails fourfold today, meets every calculated check of the linear static procedure. The thesis
  finds that it still fails, but takes the m-factor for sliding. The Center's papers were not read: the formulas are
  those that reproduce Bouchard's Appendix D.
examples: [bouchard-wall]

changes:
  - add: fema356.pier.strut_rise
    input:
      title: Rise of its compression strut
      description: >
        The vertical distance between the corners of the openings at which the strut starts and ends. Between a door
        and a window it depends on the sense of the load.
      symbol: h_s
      unit: ft
      range: 0.5 ft to 100 ft
      default: pier.height
    reason: Between unequal openings the strut can rise further than the pier's clear height.

  - replace: fema356.heff
    was: 213ca236
    provision:
      evidence: secondary
      source: Bouchard (2007) Appendix D, fitted to its numbers
      interpretation: >
        Bouchard's eight heights are the length of the strut along its slope. The Center may have meant its rise
        alone, which gives more strength and less displacement capacity.
      requires:
        - {that: pier.height <= height, because: a pier cannot be taller than its story}
        - {that: pier.strut_rise <= height, because: a strut cannot rise further than its story}
        - {that: pier.strut_rise >= pier.height, because: a strut rises through the pier's whole clear height}
      cases:
        - when: pier.reinforcement = none
          then: sqrt(pier.length ^ 2 + pier.strut_rise ^ 2)
        - otherwise: pier.height
    reason: >
      The Center measures an unreinforced pier by the strut that forms in it, in place of the openings beside it.
      Reinforced piers keep their height.

  - replace: fema356.urm_aspect
    was: max(pier.length / heff, 0.67)
    provision:
      evidence: secondary
      source: Bouchard (2007) Appendix D, fitted to its numbers
      formula: pier.length / heff
    reason: >
      Bouchard's sheets drop the floor of 0.67, though the text does not credit this to the Center. With the floor, a
      slender pier could be stronger after its toe crushes than before. Dropping it never raises a strength.

  - replace: fema356.urm_QCL
    was: min(Vdt, Vtc)
    provision:
      evidence: secondary
      source: Bouchard (2007) §5.1
      formula: Vdt
    reason: >
      Rocking comes before toe crushing, so diagonal tension is the only brittle mode left. A linear procedure then
      makes no check of the toe, however heavily the pier is loaded, apart from that of axial compression.

  - replace: fema356.pier_mode
    was: 29ec28d2
    provision:
      evidence: secondary
      source: Bouchard (2007) §5.1
      cases:
        - when: pier.reinforcement != none
          then: if rm_flexure_governs then flexure else shear
        - when: urm_action = deformation
          then: if urm_ductile_mode = sliding then sliding else rocking
        - otherwise: diagonal_tension
    reason: Toe crushing can no longer govern.

  - replace: fema356.urm_c
    was: 0.6
    provision:
      evidence: secondary
      source: Bouchard (2007) §5.1 and Appendix D
      interpretation: Bouchard shows no pier that slides. Such a pier keeps 0.6, unless its toe can carry less.
      cases:
        - when: urm_ductile_mode = rocking
          then: Vtc / Vr
        - otherwise: min(0.6, Vtc / Vbjs)
    reason: What is left to a rocking pier is its strength in toe crushing, in place of a fixed 60%.

  - add: fema356.urm_x
    provision:
      title: Drift at which no strength is left
      clause: §7.4.2.3.2 (proposed addition)
      symbol: x
      unit: "%"
      evidence: secondary
      source: Bouchard (2007) Appendix D, fitted to its numbers
      interpretation: Bouchard adds the yield displacement in inches to e in percent. The yield drift is added here.
      formula: urm_e + pier_yield_drift
    reason: The last drop of the curve becomes a steep slope.

  - replace: fema356.urm_backbone
    was: b4487885
    provision:
      evidence: secondary
      source: Bouchard (2007) §5.1 and Appendix D
      formula: >
        curve(0 in, 0 kip, pier_yield_displacement, urm_QCE, urm_d * heff, urm_c * urm_QCE,
        urm_e * heff, urm_c * urm_QCE, urm_x * heff, 0 kip)
    reason: >
      Sloping lines take the place of the sudden drops, so strength falls steadily from yield to the drift d.
      The formulas for d and e stay as they are.

  - add: fema356.struts_both_senses
    provision:
      title: Struts under both senses of load
      clause: §7.4.2.1 (proposed addition)
      evidence: secondary
      source: Bouchard (2007) §5.1
      applies: any(pier.reinforcement = none)
      answers: [C, NC]
      judgement: >
        The rise of each strut is taken from the elevation, and the wall is evaluated for each sense of load in which
        the rises differ.
    reason: A pier's height now depends on the sense of the load, and its clear height may overstate its strength.

  - add: fema356.global_wall_effects
    provision:
      title: Overturning, global rocking and flanges
      clause: §7.4.2 (proposed addition)
      evidence: secondary
      source: Bouchard (2007) §5.1
      applies: any(pier.reinforcement = none)
      answers: [C, NC]
      judgement: >
        Three effects are allowed for, or are too small to matter. They are the axial load that overturning adds to
        the piers of a coupled wall at least as tall as it is long, the rocking of a coupled wall as a whole, and
        cross walls that act as flanges.
    reason: The Center asks for all three. Bouchard gives no formulas for them, so the engineer answers.

  - add: fema356-lsp.whole_wall
    step: &whole_wall
      title: Unreinforced walls as a whole
      clause: §7.4.2 (proposed addition)
      when: has_piers
      checks: [struts_both_senses, global_wall_effects]
    reason: The linear static procedure asks for both new statements.

  - {add: fema356-ldp.whole_wall, step: *whole_wall, reason: So does the linear dynamic procedure.}
  - {add: fema356-nsp.whole_wall, step: *whole_wall, reason: So does the nonlinear static procedure.}
  - {add: fema356-ndp.whole_wall, step: *whole_wall, reason: So does the nonlinear dynamic procedure.}

  - add: asce31-tier3.whole_wall
    step:
      title: Unreinforced walls as a whole
      clause: §5.2 (proposed addition)
      when: has_piers
      checks: [struts_both_senses, global_wall_effects]
    reason: So does Tier 3 of ASCE 31-03, which takes its piers from FEMA 356.
