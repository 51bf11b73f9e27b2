format: 1
title: Steel members, connections and decks, at the limits that no published example reaches
publication: Worked out by a model, with arithmetic apart from the engine
origin: calculated
note: Both sides of each limit, and the limit itself.
document: lrfd

runs:
  - title: Tension and compression
    values:
      - id: tension_strength
        where: Chapters D and E
        arguments: {Ag: 10 in^2, Ae: 10 in^2, Fy: 36 ksi, Fu: 58 ksi}
        printed: 360.000 kip
      - id: tension_strength
        where: Chapters D and E
        arguments: {Ag: 10 in^2, Ae: 6 in^2, Fy: 36 ksi, Fu: 58 ksi}
        printed: 348.000 kip
      - id: tension_strength
        where: Chapters D and E
        arguments: {Ag: 10 in^2, Ae: 10.1 in^2, Fy: 36 ksi, Fu: 58 ksi}
        printed: unknown
      - {id: design_tension_yield, where: Chapters D and E, arguments: {Ag: 10 in^2, Fy: 36 ksi}, printed: 324.000 kip}
      - {id: column_curve, where: Chapters D and E, arguments: {lambda: 0, Fy: 50 ksi}, printed: 50.000 ksi}
      - {id: column_curve, where: Chapters D and E, arguments: {lambda: 1.5, Fy: 50 ksi}, printed: 19.497 ksi}
      - {id: column_curve, where: Chapters D and E, arguments: {lambda: 1.501, Fy: 50 ksi}, printed: 19.463 ksi}
      - {id: Fcr, where: Chapters D and E, arguments: {KL: 200 in, r: 1 in, Fy: 36 ksi}, printed: 6.2753 ksi}
      - {id: Fcr, where: Chapters D and E, arguments: {KL: 200.1 in, r: 1 in, Fy: 36 ksi}, printed: unknown}
      - {id: design_Fcr, where: Chapters D and E, arguments: {KL: 200 in, r: 1 in, Fy: 36 ksi}, printed: 5.334 ksi}
      - id: gusset_buckling
        where: Chapters D and E
        arguments: {width: 8 in, t: 0.5 in, L: 10 in, Fy: 50 ksi}
        printed: 120.65 kip

  - title: Flexure
    values:
      - id: Mn
        where: Chapter F
        arguments: {plastic_moment: 100 kip-ft, Mr: 60 kip-ft, Lb: 0 ft, Lp: 5 ft, Lr: 15 ft, Cb: 1}
        printed: 100.000 kip-ft
      - id: Mn
        where: Chapter F
        arguments: {plastic_moment: 100 kip-ft, Mr: 60 kip-ft, Lb: 5 ft, Lp: 5 ft, Lr: 15 ft, Cb: 1}
        printed: 100.000 kip-ft
      - id: Mn
        where: Chapter F
        arguments: {plastic_moment: 100 kip-ft, Mr: 60 kip-ft, Lb: 10 ft, Lp: 5 ft, Lr: 15 ft, Cb: 1}
        printed: 80.000 kip-ft
      - id: Mn
        where: Chapter F
        arguments: {plastic_moment: 100 kip-ft, Mr: 60 kip-ft, Lb: 10 ft, Lp: 5 ft, Lr: 15 ft, Cb: 1.2}
        printed: 96.000 kip-ft
      - id: Mn
        where: Chapter F
        arguments: {plastic_moment: 100 kip-ft, Mr: 60 kip-ft, Lb: 10 ft, Lp: 5 ft, Lr: 15 ft, Cb: 5}
        printed: 100.000 kip-ft
      - id: Mn
        where: Chapter F
        arguments: {plastic_moment: 100 kip-ft, Mr: 60 kip-ft, Lb: 15 ft, Lp: 5 ft, Lr: 15 ft, Cb: 1}
        printed: 60.000 kip-ft
      - id: Mn
        where: Chapter F
        arguments: {plastic_moment: 100 kip-ft, Mr: 60 kip-ft, Lb: 15.1 ft, Lp: 5 ft, Lr: 15 ft, Cb: 1}
        printed: unknown
      - id: Mn
        where: Chapter F
        arguments: {plastic_moment: 100 kip-ft, Mr: 60 kip-ft, Lb: 10 ft, Lp: 5 ft, Lr: 15 ft, Cb: 0.99}
        printed: unknown
      - id: Mn
        where: Chapter F
        arguments: {plastic_moment: 100 kip-ft, Mr: 60 kip-ft, Lb: 10 ft, Lp: 5 ft, Lr: 15 ft, Cb: 5.01}
        printed: unknown
      - id: design_Mn
        where: Chapter F
        arguments: {plastic_moment: 100 kip-ft, Mr: 60 kip-ft, Lb: 10 ft, Lp: 5 ft, Lr: 15 ft, Cb: 1}
        printed: 72.000 kip-ft
      - {id: required_Z, where: Chapter F, arguments: {Mu: -270 kip-ft, Fy: 36 ksi}, printed: 100.000 in^3}
      - id: Mn_from_BF
        where: Chapter F
        arguments: {plastic_moment: 100 kip-ft, BF: 4 kip, Lb: 30 ft, Lp: 5 ft, Cb: 1}
        printed: unknown

  - title: Bolts, welds, studs and plates
    values:
      - {id: Fv, where: Chapters I and J, arguments: {grade: A307, threads_excluded: no}, printed: 24.000 ksi}
      - {id: Fv, where: Chapters I and J, arguments: {grade: A307, threads_excluded: yes}, printed: 24.000 ksi}
      - {id: Ft, where: Chapters I and J, arguments: {grade: A307}, printed: 45.000 ksi}
      - {id: Fv, where: Chapters I and J, arguments: {grade: A325, threads_excluded: no}, printed: 48.000 ksi}
      - {id: Fv, where: Chapters I and J, arguments: {grade: A325, threads_excluded: yes}, printed: 60.000 ksi}
      - {id: Ft, where: Chapters I and J, arguments: {grade: A325}, printed: 90.000 ksi}
      - {id: Fv, where: Chapters I and J, arguments: {grade: A490, threads_excluded: no}, printed: 60.000 ksi}
      - {id: Fv, where: Chapters I and J, arguments: {grade: A490, threads_excluded: yes}, printed: 75.000 ksi}
      - {id: Ft, where: Chapters I and J, arguments: {grade: A490}, printed: 113.000 ksi}
      - id: design_bolt_shear
        where: Chapters I and J
        arguments: {grade: A325, threads_excluded: yes, d: 1 in, n: 3}
        printed: 106.03 kip
      - id: design_bolt_tension
        where: Chapters I and J
        arguments: {grade: A325, d: 1 in, n: 3}
        printed: 159.04 kip
      - id: bolt_bearing
        where: Chapters I and J
        arguments: {d: 1 in, t: 0.5 in, Fu: 60 ksi, n: 2, Le: 1.5 in, s: 3 in}
        printed: 144.000 kip
      - id: bolt_bearing
        where: Chapters I and J
        arguments: {d: 1 in, t: 0.5 in, Fu: 60 ksi, n: 1, Le: 1.5 in, s: 3 in}
        printed: unknown
      - id: bolt_bearing
        where: Chapters I and J
        arguments: {d: 1 in, t: 0.5 in, Fu: 60 ksi, n: 2, Le: 1.49 in, s: 3 in}
        printed: unknown
      - id: bolt_bearing
        where: Chapters I and J
        arguments: {d: 1 in, t: 0.5 in, Fu: 60 ksi, n: 2, Le: 1.5 in, s: 2.99 in}
        printed: unknown
      - id: design_fillet_weld
        where: Chapters I and J
        arguments: {size: 0.25 in, FEXX: 70 ksi}
        printed: 5.5676 kip/in
      - id: design_weld_strength
        where: Chapters I and J
        arguments: {size: 0.25 in, FEXX: 70 ksi, length: 8 in}
        printed: 44.541 kip
      - id: stud_shear
        where: Chapters I and J
        arguments: {d: 1 in, wc: 90 pcf, Fu: 60 ksi, fc: 3 ksi}
        printed: 26.157 kip
      - id: stud_shear
        where: Chapters I and J
        arguments: {d: 1 in, wc: 150 pcf, Fu: 60 ksi, fc: 6 ksi}
        printed: 47.124 kip
      - id: stud_shear
        where: Chapters I and J
        arguments: {d: 1 in, wc: 89 pcf, Fu: 60 ksi, fc: 3 ksi}
        printed: unknown
      - id: block_shear
        where: Chapters I and J
        arguments: {Agv: 5 in^2, Anv: 4 in^2, Agt: 2 in^2, Ant: 0.8 in^2, Fy: 40 ksi, Fu: 60 ksi}
        printed: 168.000 kip
      - id: block_shear
        where: Chapters I and J
        arguments: {Agv: 5 in^2, Anv: 2 in^2, Agt: 2 in^2, Ant: 0.8 in^2, Fy: 40 ksi, Fu: 60 ksi}
        printed: 152.000 kip
      - id: block_shear
        where: Chapters I and J
        arguments: {Agv: 5 in^2, Anv: 5.1 in^2, Agt: 2 in^2, Ant: 0.8 in^2, Fy: 40 ksi, Fu: 60 ksi}
        printed: unknown
      - id: net_area
        where: Chapters I and J
        arguments: {t: 0.5 in, length: 3 in, holes: 3, hole: 1 in}
        printed: unknown

  - title: Braced frames
    document: aisc1997
    values:
      - {id: Fye, where: §6 and §14, arguments: {Ry: 1, Fy: 36 ksi}, printed: 36.000 ksi}
      - {id: Fye, where: §6 and §14, arguments: {Ry: 1.5, Fy: 36 ksi}, printed: 54.000 ksi}
      - {id: Fye, where: §6 and §14, arguments: {Ry: 0.99, Fy: 36 ksi}, printed: unknown}
      - {id: Fye, where: §6 and §14, arguments: {Ry: 1.51, Fy: 36 ksi}, printed: unknown}
      - {id: tube_is_compact, where: §6 and §14, arguments: {b: 21.9 in, t: 1 in, Fy: 25 ksi}, printed: yes}
      - {id: tube_is_compact, where: §6 and §14, arguments: {b: 22 in, t: 1 in, Fy: 25 ksi}, printed: no}
      - id: flange_bracing_force
        where: §6 and §14
        arguments: {bf: 10 in, tf: 1 in, Fy: 50 ksi}
        printed: 10.000 kip

  - title: Decks, chords and flange welds
    document: mechanics
    values:
      - {id: deck_strength, where: Appendix D, arguments: {allowable: 500 plf, increased: no}, printed: 1000.000 plf}
      - {id: deck_holds, where: Appendix D, arguments: {v: 750 plf, allowable: 500 plf, increased: yes}, printed: yes}
      - {id: deck_holds, where: Appendix D, arguments: {v: 751 plf, allowable: 500 plf, increased: yes}, printed: no}
      - {id: deck_holds, where: Appendix D, arguments: {v: -751 plf, allowable: 500 plf, increased: yes}, printed: no}
      - {id: chord_holds, where: Appendix D, arguments: {T: 60 kip, As: 1 in^2, fy: 60 ksi}, printed: yes}
      - {id: chord_holds, where: Appendix D, arguments: {T: 60.1 kip, As: 1 in^2, fy: 60 ksi}, printed: no}
      - {id: chord_holds, where: Appendix D, arguments: {T: -60.1 kip, As: 1 in^2, fy: 60 ksi}, printed: no}
      - id: flange_weld_holds
        where: Appendix D
        arguments: {Z: 139 in^3, d: 11 in, tf: 1 in, bf: 10 in, Fye: 50 ksi, FEXX: 70 ksi}
        printed: yes
      - id: flange_weld_holds
        where: Appendix D
        arguments: {Z: 140 in^3, d: 11 in, tf: 1 in, bf: 10 in, Fye: 50 ksi, FEXX: 70 ksi}
        printed: no
