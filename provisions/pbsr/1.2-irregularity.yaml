format: 1
evidence: secondary
source: ASCE 7-10, as quoted in Bahmani (2015)

inputs:
  end_drift_a:
    title: Story drift at one end of the floor
    description: From an analysis or a test, relative to the floor below.
    symbol: Delta_A
    per: [story, direction]
    unit: in
    range: -120 in to 120 in

  end_drift_b:
    title: Story drift at the other end of the floor, at the same moment
    symbol: Delta_B
    per: [story, direction]
    unit: in
    range: -120 in to 120 in

  floor_peak_drift:
    title: Greatest drift of any point of the floor, at the same moment
    symbol: Delta_max
    per: [story, direction]
    unit: in
    range: more than 0 in and at most 120 in

provisions:
  softness:
    title: Class of a story by stiffness
    clause: §1.2.1, Table 1-1
    choices: {regular: Not soft, soft: Soft story, extreme_soft: Extreme soft story}
    ordered: yes
    arguments:
      to_next: {title: Its stiffness over that of the story above}
      to_mean: {title: Its stiffness over the mean of the three stories above}
    cases:
      - when: to_next < 0.6 or to_mean < 0.7
        then: extreme_soft
      - when: to_next < 0.7 or to_mean < 0.8
        then: soft
      - otherwise: regular

  stiffness_to_next:
    title: Initial stiffness over that of the story above
    clause: §1.2.1, Table 1-1
    unit: "%"
    formula: stiffness / above(stiffness)

  stiffness_to_mean:
    title: Initial stiffness over the mean of the three stories above
    clause: §1.2.1, Table 1-1
    unit: "%"
    interpretation: Where fewer than three stories lie above, the mean is of those there are.
    formula: stiffness / mean_above(stiffness, 3)

  soft_story_class:
    title: Soft-story class of the existing building
    clause: §1.2.1, Table 1-1
    like: softness
    formula: softness(stiffness_to_next, stiffness_to_mean)

  weak_story_class:
    title: Weak-story class of the existing building
    clause: §1.2, Table 1-1
    choices: {regular: Not weak, weak: Weak story, extreme_weak: Extreme weak story}
    ordered: yes
    cases:
      - when: strength < 0.65 * above(strength)
        then: extreme_weak
      - when: strength < 0.8 * above(strength)
        then: weak
      - otherwise: regular

  ADVE:
    title: Average drift of the two ends of the floor
    clause: §1.2, Table 1-1; §6.5.5
    unit: in
    range: more than 0 in
    formula: abs(end_drift_a + end_drift_b) / 2

  end_drift_ratio:
    title: Drift of the worse end over the average
    clause: §1.2, Table 1-1
    range: at least 1
    formula: max(abs(end_drift_a), abs(end_drift_b)) / ADVE

  torsion_class:
    title: Torsion class by the drifts of the ends
    clause: §1.2, Table 1-1
    choices: {regular: Regular, irregular: Torsional irregularity, extreme: Extreme torsional irregularity}
    ordered: yes
    cases:
      - when: end_drift_ratio > 1.4
        then: extreme
      - when: end_drift_ratio > 1.2
        then: irregular
      - otherwise: regular

  accidental_eccentricity:
    title: Accidental eccentricity, over the width of the floor
    symbol: e_a
    clause: §1.2
    unit: "%"
    formula: 5%

  torsionally_irregular:
    title: The existing story is torsionally irregular by its eccentricity
    clause: §1.2
    evidence: primary
    type: yes-no
    formula: any(eccentricity_before > accidental_eccentricity over direction)

  MDD:
    title: Greatest deflection of the diaphragm
    clause: §6.5.5
    unit: in
    range: at least 0 in
    interpretation: It is measured from the average of the two ends, as in Table 6-7.
    formula: floor_peak_drift - ADVE

  diaphragm_ratio:
    title: Deflection of the diaphragm over the average drift of its ends
    clause: §6.5.5, Eq. 6-5
    formula: MDD / ADVE

  rigid_diaphragms:
    title: Rigid diaphragms
    clause: §6.5.5, Eq. 6-5
    answers: [C, NC]
    judgement: Each floor is stiff enough in its plane to share load among the elements by their stiffness.
    requires:
      - that: stated(diaphragm_ratio) or not stated(stiff_diaphragm) or stiff_diaphragm
        because: the story says that its diaphragm is not stiff; state its end and peak drifts to show that it is
    check: diaphragm_ratio <= 2
