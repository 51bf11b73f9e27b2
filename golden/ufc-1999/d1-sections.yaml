format: 1
title: Example D1, moment strengths from the bars
publication: UFC 3-330-03A, Seismic Evaluation and Rehabilitation for Buildings (TI 809-05, 1999), Appendix D
note: >
  Transcribed by a model. The text prints the bars of the perimeter columns and the new wall, and of no beam. Its
  strengths come from the program BIAX, whose law for concrete it does not state. Of its 15 strengths, this file holds
  those that the stress block reaches within 2%. The page on member strengths lists all 15, with those that it misses.
document: aci318
fitted: The figures that place the bars are lost. They are taken to stand in evenly spaced pairs.
building: {fc: 3000 psi}
runs:
  - title: Columns with six No. 6 bars
    values:
      - id: rectangle_Mn
        where: D1, Tier 1, exterior perimeter column
        arguments: {P: 70 kip, b: 12 in, h: 18 in, cover: 2.25 in, As: 0.88 in^2, Asc: 0.88 in^2, Ass: 0.88 in^2, rows: 1, fs: 50 ksi}
        printed: 115 kip-ft
        tolerance: 2%
        because: &program The printed value comes from another program, whose law for concrete is not stated.
      - id: rectangle_Mn
        where: D1, Tier 1, column below the third floor
        arguments: {P: 75 kip, b: 12 in, h: 23.75 in, cover: 2.25 in, As: 0.88 in^2, Asc: 0.88 in^2, Ass: 0.88 in^2, rows: 1, fs: 50 ksi}
        printed: 1993 kip-in
        tolerance: 2%
        because: *program
      - id: rectangle_Mn
        where: D1, Tier 2, exterior column of the third story
        arguments: {P: 53 kip, b: 12 in, h: 18 in, cover: 2.25 in, As: 0.88 in^2, Asc: 0.88 in^2, Ass: 0.88 in^2, rows: 1, fs: 40 ksi}
        printed: 95 kip-ft
      - id: rectangle_Mn
        where: D1, rehabilitation, existing column
        arguments: {P: 28.3 kip, b: 12 in, h: 23.75 in, cover: 2.25 in, As: 0.88 in^2, Asc: 0.88 in^2, Ass: 0.88 in^2, rows: 1, fs: 50 ksi}
        printed: 134 kip-ft

  - title: The new wall, with fourteen No. 7 bars
    fitted: The figure is lost. The bars are taken to stand in seven evenly spaced pairs, the outermost 2.5 in from the ends.
    values:
      - id: rectangle_Mn
        where: D1, rehabilitation, typical wall
        arguments: {P: 0 kip, b: 10 in, h: 88 in, cover: 2.5 in, As: 1.2 in^2, Asc: 1.2 in^2, Ass: 6 in^2, rows: 5, fs: 75 ksi}
        printed: 1956 kip-ft
        tolerance: 2%
        because: *program
