format: 1
title: The masonry, and the stiffness and strength of the piers
publication: >
  K. M. Bouchard, A Performance-Based Approach to Retrofitting Unreinforced Masonry Structures for Seismic Loads,
  MEng thesis, MIT, 2007
note: >
  Transcribed by a model. Piers 3, 7 and 8 repeat piers 2, 6 and 5, and are left out.
document: fema356
building: bouchard-wall

runs:
  - title: Default properties, good masonry in running bond
    inputs: {masonry_condition: good}
    values:
      - {id: fm, where: Appendix B, printed: 900 psi}
      - {id: Em, where: Appendix B, printed: 495000 psi}
      - {id: masonry_ft, where: Appendix B, printed: 20 psi}
      - {id: Gm, where: Appendix B, printed: 198000 psi}
      - {id: masonry_vt, where: Appendix B, printed: 27 psi}
      - {id: fme, where: Appendix B, printed: 1170 psi}
      - {id: Eme, where: Appendix B, printed: 643500 psi}
      - {id: masonry_fte, where: Appendix B, printed: 26 psi}
      - {id: Gme, where: Appendix B, printed: 257400 psi}
      - {id: vte, where: Appendix B, printed: 35.1 psi}

  - title: Default properties, good masonry in another bond, ungrouted
    inputs: {masonry_condition: good, masonry_layup: ungrouted}
    values:
      - {id: masonry_vt, where: Appendix B, printed: 11 psi}
      - {id: vte, where: Appendix B, printed: 14.3 psi}

  - title: Default properties, fair masonry in running bond
    inputs: {masonry_condition: fair}
    values:
      - {id: fm, where: Appendix B, printed: 600 psi}
      - {id: Em, where: Appendix B, printed: 330000 psi}
      - {id: masonry_ft, where: Appendix B, printed: 10 psi}
      - {id: Gm, where: Appendix B, printed: 132000 psi}
      - {id: masonry_vt, where: Appendix B, printed: 20 psi}
      - {id: fme, where: Appendix B, printed: 780 psi}
      - {id: Eme, where: Appendix B, printed: 429000 psi}
      - {id: masonry_fte, where: Appendix B, printed: 13 psi}
      - {id: Gme, where: Appendix B, printed: 171600 psi}
      - {id: vte, where: Appendix B, printed: 26 psi}

  - title: Default properties, fair masonry in another bond, ungrouted
    inputs: {masonry_condition: fair, masonry_layup: ungrouted}
    values:
      - {id: masonry_vt, where: Appendix B, printed: 8 psi}
      - {id: vte, where: Appendix B, printed: 10.4 psi}

  - title: Default properties, poor masonry in running bond
    inputs: {masonry_condition: poor}
    values:
      - {id: fm, where: Appendix B, printed: 300 psi}
      - {id: Em, where: Appendix B, printed: 165000 psi}
      - {id: masonry_ft, where: Appendix B, printed: 0 psi}
      - {id: Gm, where: Appendix B, printed: 66000 psi}
      - {id: masonry_vt, where: Appendix B, printed: 13 psi}
      - {id: fme, where: Appendix B, printed: 390 psi}
      - {id: Eme, where: Appendix B, printed: 214500 psi}
      - {id: masonry_fte, where: Appendix B, printed: 0 psi}
      - {id: Gme, where: Appendix B, printed: 85800 psi}
      - {id: vte, where: Appendix B, printed: 16.9 psi}

  - title: Default properties, poor masonry in another bond, ungrouted
    inputs: {masonry_condition: poor, masonry_layup: ungrouted}
    values:
      - {id: masonry_vt, where: Appendix B, printed: 5 psi}
      - {id: vte, where: Appendix B, printed: 6.5 psi}

  - title: Stiffness
    values:
      - {id: pier_Ig, where: Appendix B, printed: {Pier 1: 216000 in^4, Pier 2: 110592 in^4}}
      - {id: An, where: Appendix B, printed: {Pier 1: 720 in^2, Pier 2: 576 in^2}}
      - {id: pier_k_lower, where: Table 4, printed: {Pier 1: 383 kip/in, Pier 2: 780 kip/in, Pier 4: 1131 kip/in}}
      - {id: pier_k_expected, where: Table 4, printed: {Pier 1: 498 kip/in, Pier 2: 1014 kip/in, Pier 4: 1471 kip/in}}
      - {id: story_stiffness, where: Appendix B, at: {direction: x}, printed: {First: 3074 kip/in, Second: 3822 kip/in}}

  - title: Expected stiffness, which the stories take once every pier is deformation-controlled
    given:
      pier_action: {value: deformation, reason: The thesis sums both stiffnesses.}
    values:
      - {id: story_stiffness, where: Appendix B, at: {direction: x}, printed: {First: 3997 kip/in, Second: 4969 kip/in}}

  - title: Strength
    values:
      - {id: masonry_line_load, where: Appendix B, printed: {First: 1800 plf, Second: 480 plf}}
      - {id: wall_load_additive, where: Appendix B, printed: {First: 3630 plf, Second: 1353 plf}}
      - {id: wall_load_counteracting, where: Appendix B, printed: {First: 2295 plf, Second: 769.5 plf}}
      - {id: PE, where: Appendix B, printed: {Pier 1: 18150 lb, Pier 2: 14520 lb, Pier 5: 6765 lb, Pier 6: 5412 lb}}
      - {id: vme, where: Appendix B, printed: {Pier 1: 22.35 psi, Pier 5: 14.45 psi}}
      - id: Vbjs
        where: Table 5
        printed: {Pier 1: 16.10 kip, Pier 2: 12.88 kip, Pier 5: 10.40 kip, Pier 6: 8.32 kip}
      - id: Vr
        where: Table 5
        printed: {Pier 1: 9.08 kip, Pier 2: 10.45 kip, Pier 4: 16.34 kip, Pier 5: 6.09 kip, Pier 6: 3.90 kip}
      - id: urm_ductile_mode
        where: Appendix B
        printed: {Pier 1: rocking, Pier 2: rocking, Pier 4: sliding, Pier 5: rocking, Pier 6: rocking}
      - {id: PL, where: Appendix B, printed: {Pier 1: 11475 lb, Pier 2: 9180 lb, Pier 5: 3848 lb, Pier 6: 3078 lb}}
      - {id: pier_fa, where: Appendix B, printed: {Pier 1: 16 psi, Pier 5: 5 psi}}
      - {id: fdt, where: Appendix B, printed: {Pier 1: 22.35 psi, Pier 5: 14.45 psi}}
      - {id: urm_aspect, where: Appendix B, printed: {Pier 1: 0.67, Pier 2: 0.8, Pier 4: 1}}
      - id: Vdt
        where: Appendix B
        printed: {Pier 1: 14.11 kip, Pier 2: 13.48 kip, Pier 4: 21.07 kip, Pier 5: 12.18 kip, Pier 6: 7.79 kip}
      - id: Vtc
        where: Table 5
        printed: {Pier 1: 7.40 kip, Pier 2: 7.07 kip, Pier 4: 11.04 kip, Pier 5: 3.80 kip, Pier 6: 2.43 kip}
      - {id: PCL, where: Appendix B, printed: {Pier 1: 293.8 kip, Pier 2: 235.0 kip}}
      - {id: pier_mode, where: §3.3.2, printed: toe_crushing}
      - {id: pier_action, where: §3.3.2, printed: force}
      - {id: story_Vbjs, where: Appendix B, at: {direction: x}, printed: {First: 57.94 kip, Second: 37.45 kip}}
      - {id: story_Vr, where: Appendix B, at: {direction: x}, printed: {First: 46.32 kip, Second: 19.97 kip}}
      - {id: story_Vdt, where: Appendix B, at: {direction: x}, printed: {First: 62.14 kip, Second: 39.93 kip}}
      - {id: story_Vtc, where: Appendix B, at: {direction: x}, printed: {First: 32.57 kip, Second: 12.46 kip}}
      - {id: story_QCE, where: Appendix B, at: {direction: x}, printed: {Second: 19.97 kip}}
      - {id: story_QCE, where: Appendix B, at: {direction: x, story: First}, printed: 46.32 kip,
         erratum: E17, corrected: 46.08 kip}
      - {id: Vdt, where: Table 5, printed: {Pier 1: 14.10 kip}, erratum: E22, corrected: {Pier 1: 14.11 kip}}

errata:
  E17:
    where: Appendix B
    printed: The first story's expected strength is 46.32 kip, by rocking
    corrected: 46.08 kip
    arithmetic: >
      Pier 4 slides before it rocks, so the sum is 9.075 + 2 x 10.454 + 16.095.
    changes_verdict: no
  E22:
    where: Table 5; Appendices B and C
    printed: Vdt = 14.10 kip for pier 1; masonry of 130 pcf; a floor of 37,747 kg
    corrected: 14.11 kip; 120 pcf; 37,762 kg
    arithmetic: >
      Appendix B prints 14.11 and works its loads with 120 pcf. 83.25 kip weighs 37,762 kg.
    changes_verdict: no
