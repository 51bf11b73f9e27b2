# A three-story building that keeps its torsion, after §2.2.4.2 of Bahmani (2015).
#
# The eccentricities (12.5% and 16.7%), the ratio of 0.77 between the first two stories and the peak drifts
# (Table 2-1) are published. The plan, the weights, the stiffnesses and SM1 are made up to suit them, so the drifts
# show how a suite is checked and do not come from this layout. They are for shaking along x alone, which leaves
# the result incomplete.
format: 1
name: Three-story building with torsion
rules: pbsr-retrofit
report_units: US

retrofit_method: with_torsion
target_drift: 2%
damping: 5%
SMS: 1.5 g
SM1: 0.9 g

stories:                  # lowest first
  - name: First
    height: 10 ft
    weight: 150 kip
    stiffness: 240 kip/in
    plan_width: {x: 60 ft, y: 40 ft}
    mass_center: {x: 30 ft, y: 20 ft}
    lateral_elements:
      - {name: South, resists: x, coordinate: 0 ft, kind: stated, secant_stiffness: 80 kip/in,
         ultimate_displacement: 4.8 in}
      - {name: North, resists: x, coordinate: 40 ft, kind: stated, secant_stiffness: 160 kip/in,
         ultimate_displacement: 4.8 in}
      - {name: West, resists: y, coordinate: 0 ft, kind: stated, secant_stiffness: 150 kip/in,
         ultimate_displacement: 4.8 in}
      - {name: East, resists: y, coordinate: 60 ft, kind: stated, secant_stiffness: 90 kip/in,
         ultimate_displacement: 4.8 in}

  - name: Second
    height: 10 ft
    weight: 150 kip
    stiffness: 312 kip/in
    plan_width: {x: 60 ft, y: 40 ft}
    mass_center: {x: 30 ft, y: 20 ft}
    lateral_elements:
      - {name: South, resists: x, coordinate: 0 ft, kind: stated, secant_stiffness: 104 kip/in,
         ultimate_displacement: 4.8 in}
      - {name: North, resists: x, coordinate: 40 ft, kind: stated, secant_stiffness: 208 kip/in,
         ultimate_displacement: 4.8 in}
      - {name: West, resists: y, coordinate: 0 ft, kind: stated, secant_stiffness: 195 kip/in,
         ultimate_displacement: 4.8 in}
      - {name: East, resists: y, coordinate: 60 ft, kind: stated, secant_stiffness: 117 kip/in,
         ultimate_displacement: 4.8 in}

  - name: Third
    height: 10 ft
    weight: 100 kip
    stiffness: 192 kip/in
    plan_width: {x: 60 ft, y: 40 ft}
    mass_center: {x: 30 ft, y: 20 ft}
    lateral_elements:
      - {name: South, resists: x, coordinate: 0 ft, kind: stated, secant_stiffness: 64 kip/in,
         ultimate_displacement: 4.8 in}
      - {name: North, resists: x, coordinate: 40 ft, kind: stated, secant_stiffness: 128 kip/in,
         ultimate_displacement: 4.8 in}
      - {name: West, resists: y, coordinate: 0 ft, kind: stated, secant_stiffness: 120 kip/in,
         ultimate_displacement: 4.8 in}
      - {name: East, resists: y, coordinate: 60 ft, kind: stated, secant_stiffness: 72 kip/in,
         ultimate_displacement: 4.8 in}

answers:
  rigid_diaphragms: C
  overturning_path: C
  code_strength: C

peak_drifts:              # or the name of a table with these columns, such as drifts.csv
  - {story: First, name: 1 Northridge, drift.x: 1.880%}
  - {story: First, name: 2 Northridge, drift.x: 1.787%}
  - {story: First, name: 3 Duzce, drift.x: 1.978%}
  - {story: First, name: 4 Hector Mine, drift.x: 1.788%}
  - {story: First, name: 5 Imperial Valley, drift.x: 1.813%}
  - {story: First, name: 6 Imperial Valley, drift.x: 1.908%}
  - {story: First, name: 7 Kobe, drift.x: 1.788%}
  - {story: First, name: 8 Kobe, drift.x: 1.967%}
  - {story: First, name: 9 Kocaeli, drift.x: 1.951%}
  - {story: First, name: 10 Kocaeli, drift.x: 1.809%}
  - {story: First, name: 11 Landers, drift.x: 1.930%}
  - {story: First, name: 12 Landers, drift.x: 1.945%}
  - {story: First, name: 13 Loma Prieta, drift.x: 2.495%}
  - {story: First, name: 14 Loma Prieta, drift.x: 1.854%}
  - {story: First, name: 15 Manjil, drift.x: 2.062%}
  - {story: First, name: 16 Superstition Hills, drift.x: 2.146%}
  - {story: First, name: 17 Superstition Hills, drift.x: 1.827%}
  - {story: First, name: 18 Cape Mendocino, drift.x: 1.892%}
  - {story: First, name: 19 Chi-Chi, drift.x: 1.861%}
  - {story: First, name: 20 Chi-Chi, drift.x: 1.950%}
  - {story: First, name: 21 San Fernando, drift.x: 1.932%}
  - {story: First, name: 22 Friuli, drift.x: 1.928%}
  - {story: Second, name: 1 Northridge, drift.x: 1.082%}
  - {story: Second, name: 2 Northridge, drift.x: 1.178%}
  - {story: Second, name: 3 Duzce, drift.x: 1.207%}
  - {story: Second, name: 4 Hector Mine, drift.x: 1.086%}
  - {story: Second, name: 5 Imperial Valley, drift.x: 1.153%}
  - {story: Second, name: 6 Imperial Valley, drift.x: 1.176%}
  - {story: Second, name: 7 Kobe, drift.x: 1.100%}
  - {story: Second, name: 8 Kobe, drift.x: 1.137%}
  - {story: Second, name: 9 Kocaeli, drift.x: 1.153%}
  - {story: Second, name: 10 Kocaeli, drift.x: 1.301%}
  - {story: Second, name: 11 Landers, drift.x: 1.137%}
  - {story: Second, name: 12 Landers, drift.x: 1.200%}
  - {story: Second, name: 13 Loma Prieta, drift.x: 1.572%}
  - {story: Second, name: 14 Loma Prieta, drift.x: 1.034%}
  - {story: Second, name: 15 Manjil, drift.x: 1.096%}
  - {story: Second, name: 16 Superstition Hills, drift.x: 1.143%}
  - {story: Second, name: 17 Superstition Hills, drift.x: 1.120%}
  - {story: Second, name: 18 Cape Mendocino, drift.x: 1.210%}
  - {story: Second, name: 19 Chi-Chi, drift.x: 1.072%}
  - {story: Second, name: 20 Chi-Chi, drift.x: 1.247%}
  - {story: Second, name: 21 San Fernando, drift.x: 1.155%}
  - {story: Second, name: 22 Friuli, drift.x: 1.075%}
  - {story: Third, name: 1 Northridge, drift.x: 0.874%}
  - {story: Third, name: 2 Northridge, drift.x: 1.155%}
  - {story: Third, name: 3 Duzce, drift.x: 1.047%}
  - {story: Third, name: 4 Hector Mine, drift.x: 0.893%}
  - {story: Third, name: 5 Imperial Valley, drift.x: 1.025%}
  - {story: Third, name: 6 Imperial Valley, drift.x: 1.093%}
  - {story: Third, name: 7 Kobe, drift.x: 0.918%}
  - {story: Third, name: 8 Kobe, drift.x: 0.925%}
  - {story: Third, name: 9 Kocaeli, drift.x: 0.966%}
  - {story: Third, name: 10 Kocaeli, drift.x: 1.817%}
  - {story: Third, name: 11 Landers, drift.x: 0.971%}
  - {story: Third, name: 12 Landers, drift.x: 1.020%}
  - {story: Third, name: 13 Loma Prieta, drift.x: 2.838%}
  - {story: Third, name: 14 Loma Prieta, drift.x: 1.163%}
  - {story: Third, name: 15 Manjil, drift.x: 1.421%}
  - {story: Third, name: 16 Superstition Hills, drift.x: 1.031%}
  - {story: Third, name: 17 Superstition Hills, drift.x: 0.944%}
  - {story: Third, name: 18 Cape Mendocino, drift.x: 1.058%}
  - {story: Third, name: 19 Chi-Chi, drift.x: 0.930%}
  - {story: Third, name: 20 Chi-Chi, drift.x: 1.051%}
  - {story: Third, name: 21 San Fernando, drift.x: 1.153%}
  - {story: Third, name: 22 Friuli, drift.x: 0.986%}
