format: 1
title: Shears in the piers at each step of the pushover
publication: >
  K. M. Bouchard, A Performance-Based Approach to Retrofitting Unreinforced Masonry Structures for Seismic Loads,
  MEng thesis, MIT, 2007
note: >
  Transcribed by a model. Each run gives one step's story shears, which the piers share by stiffness.
  Piers 3, 7 and 8 repeat others.
document: fema356
building: bouchard-wall

runs:
  - title: 0.50 kip at each floor
    given:
      story_shear: {value: {First: 1.0 kip, Second: 0.50 kip}, reason: The step.}
    values:
      - id: pier_QUD
        where: Appendix C
        printed: {Pier 1: 0.12 kip, Pier 2: 0.25 kip, Pier 4: 0.37 kip, Pier 5: 0.15 kip, Pier 6: 0.10 kip}

  - title: 1.00 kip at each floor
    given:
      story_shear: {value: {First: 2.0 kip, Second: 1.00 kip}, reason: The step.}
    values:
      - id: pier_QUD
        where: Appendix C
        printed: {Pier 1: 0.25 kip, Pier 2: 0.51 kip, Pier 4: 0.74 kip, Pier 5: 0.30 kip, Pier 6: 0.20 kip}

  - title: 1.50 kip at each floor
    given:
      story_shear: {value: {First: 3.0 kip, Second: 1.50 kip}, reason: The step.}
    values:
      - id: pier_QUD
        where: Appendix C
        printed: {Pier 1: 0.37 kip, Pier 2: 0.76 kip, Pier 4: 1.10 kip, Pier 5: 0.44 kip, Pier 6: 0.31 kip}

  - title: 2.00 kip at each floor
    given:
      story_shear: {value: {First: 4.0 kip, Second: 2.00 kip}, reason: The step.}
    values:
      - id: pier_QUD
        where: Appendix C
        printed: {Pier 1: 0.50 kip, Pier 2: 1.01 kip, Pier 4: 1.47 kip, Pier 5: 0.59 kip, Pier 6: 0.41 kip}

  - title: 2.50 kip at each floor
    given:
      story_shear: {value: {First: 5.0 kip, Second: 2.50 kip}, reason: The step.}
    values:
      - id: pier_QUD
        where: Appendix C
        printed: {Pier 1: 0.62 kip, Pier 2: 1.27 kip, Pier 4: 1.84 kip, Pier 5: 0.74 kip, Pier 6: 0.51 kip}

  - title: 3.00 kip at each floor
    given:
      story_shear: {value: {First: 6.0 kip, Second: 3.00 kip}, reason: The step.}
    values:
      - id: pier_QUD
        where: Appendix C
        printed: {Pier 1: 0.75 kip, Pier 2: 1.52 kip, Pier 4: 2.21 kip, Pier 5: 0.89 kip, Pier 6: 0.61 kip}

  - title: 3.50 kip at each floor
    given:
      story_shear: {value: {First: 7.0 kip, Second: 3.50 kip}, reason: The step.}
    values:
      - id: pier_QUD
        where: Appendix C
        printed: {Pier 1: 0.87 kip, Pier 2: 1.78 kip, Pier 4: 2.58 kip, Pier 5: 1.04 kip, Pier 6: 0.71 kip}

  - title: 4.00 kip at each floor
    given:
      story_shear: {value: {First: 8.0 kip, Second: 4.00 kip}, reason: The step.}
    values:
      - id: pier_QUD
        where: Appendix C
        printed: {Pier 1: 1.00 kip, Pier 2: 2.03 kip, Pier 4: 2.94 kip, Pier 5: 1.18 kip, Pier 6: 0.82 kip}

  - title: 4.50 kip at each floor
    given:
      story_shear: {value: {First: 9.0 kip, Second: 4.50 kip}, reason: The step.}
    values:
      - id: pier_QUD
        where: Appendix C
        printed: {Pier 1: 1.12 kip, Pier 2: 2.28 kip, Pier 4: 3.31 kip, Pier 5: 1.33 kip, Pier 6: 0.92 kip}

  - title: 5.00 kip at each floor
    given:
      story_shear: {value: {First: 10.0 kip, Second: 5.00 kip}, reason: The step.}
    values:
      - id: pier_QUD
        where: Appendix C
        printed: {Pier 1: 1.25 kip, Pier 2: 2.54 kip, Pier 4: 3.68 kip, Pier 5: 1.48 kip, Pier 6: 1.02 kip}

  - title: 5.50 kip at each floor
    given:
      story_shear: {value: {First: 11.0 kip, Second: 5.50 kip}, reason: The step.}
    values:
      - id: pier_QUD
        where: Appendix C
        printed: {Pier 1: 1.37 kip, Pier 2: 2.79 kip, Pier 4: 4.05 kip, Pier 5: 1.63 kip, Pier 6: 1.12 kip}

  - title: 6.00 kip at each floor
    given:
      story_shear: {value: {First: 12.0 kip, Second: 6.00 kip}, reason: The step.}
    values:
      - id: pier_QUD
        where: Appendix C
        printed: {Pier 1: 1.50 kip, Pier 2: 3.04 kip, Pier 4: 4.42 kip, Pier 5: 1.78 kip, Pier 6: 1.22 kip}

  - title: 6.50 kip at each floor
    given:
      story_shear: {value: {First: 13.0 kip, Second: 6.50 kip}, reason: The step.}
    values:
      - id: pier_QUD
        where: Appendix C
        printed: {Pier 1: 1.62 kip, Pier 2: 3.30 kip, Pier 4: 4.78 kip, Pier 5: 1.92 kip, Pier 6: 1.33 kip}

  - title: 7.00 kip at each floor
    given:
      story_shear: {value: {First: 14.0 kip, Second: 7.00 kip}, reason: The step.}
    values:
      - id: pier_QUD
        where: Appendix C
        printed: {Pier 1: 1.75 kip, Pier 2: 3.55 kip, Pier 4: 5.15 kip, Pier 5: 2.07 kip, Pier 6: 1.43 kip}

  - title: 7.50 kip at each floor
    given:
      story_shear: {value: {First: 15.0 kip, Second: 7.50 kip}, reason: The step.}
    values:
      - id: pier_QUD
        where: Appendix C
        printed: {Pier 1: 1.87 kip, Pier 2: 3.80 kip, Pier 4: 5.52 kip, Pier 5: 2.22 kip, Pier 6: 1.53 kip}

  - title: 8.00 kip at each floor
    given:
      story_shear: {value: {First: 16.0 kip, Second: 8.00 kip}, reason: The step.}
    values:
      - id: pier_QUD
        where: Appendix C
        printed: {Pier 1: 1.99 kip, Pier 2: 4.06 kip, Pier 4: 5.89 kip, Pier 5: 2.37 kip, Pier 6: 1.63 kip}

  - title: 8.50 kip at each floor
    given:
      story_shear: {value: {First: 17.0 kip, Second: 8.50 kip}, reason: The step.}
    values:
      - id: pier_QUD
        where: Appendix C
        printed: {Pier 1: 2.12 kip, Pier 2: 4.31 kip, Pier 4: 6.26 kip, Pier 5: 2.52 kip, Pier 6: 1.73 kip}

  - title: 8.75 kip at each floor
    given:
      story_shear: {value: {First: 17.5 kip, Second: 8.75 kip}, reason: The step.}
    values:
      - id: pier_QUD
        where: Appendix C
        printed: {Pier 1: 2.18 kip, Pier 2: 4.44 kip, Pier 4: 6.44 kip, Pier 5: 2.59 kip, Pier 6: 1.79 kip}
