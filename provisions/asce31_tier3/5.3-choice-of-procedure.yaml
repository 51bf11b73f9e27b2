format: 1
evidence: secondary
source: Virk (2010) §5.4

inputs:
  side_drift_ratio:
    title: Greatest drift along any side of the story, over the story's mean drift
    worse: higher
    per: [story, direction]
    range: 1 to 50

provisions:
  low_nonlinearity:
    title: Member actions are low enough for a linear analysis
    clause: Chapter 5
    follow_up: &nonlinear A nonlinear procedure
    applies: has_actions
    check: action_DCR < 2

  low_pier_nonlinearity:
    title: Pier forces are low enough for a linear analysis
    clause: Chapter 5
    follow_up: *nonlinear
    applies: has_piers
    check: (if analysis_method = linear_static then static_DCR else dynamic_DCR) < 2

  period_trigger:
    title: The period is short enough for a linear analysis
    clause: Chapter 5
    follow_up: *nonlinear
    check: (if analysis_method = linear_static then T else T1) < 3.5 * SX1 / SXS * 1 s

  plan_trigger:
    title: No story is over 1.4 times as wide as its neighbour
    clause: Chapter 5
    follow_up: *nonlinear
    check: static_plan_limit

  torsion_trigger:
    title: No side of a story drifts over 1.5 times its mean
    clause: Chapter 5
    follow_up: *nonlinear
    applies: analysed and asce31.diaphragm_is_stiff
    answers: [C, NC]
    judgement: Under each diaphragm that is not flexible, every side drifts at most 1.5 times the story's mean.
    interpretation: A floor that moves over 1.5 times its mean stands on some story that drifts so.
    check: max(side_drift_ratio, first_known(greatest_displacement / average_displacement, 1)) <= 1.5

  drift_trigger:
    title: No story drifts over 1.5 times as much as its neighbour
    clause: Chapter 5
    follow_up: *nonlinear
    check: static_stiffness_limit
    eased_by:
      weight: The clause limits the difference between stories, which more load on the one that drifts less narrows.
      stiffness: The clause limits the difference between stories, which softening the one that drifts less narrows.

  orthogonal_trigger:
    title: The lateral system is orthogonal
    clause: Chapter 5
    follow_up: *nonlinear
    check: orthogonal_system

  static_suits:
    title: The building is low and regular enough for a static analysis
    clause: Chapter 5
    evidence: recalled
    follow_up: A dynamic procedure
    interpretation: Virk (2010) gives the rule and does not say what is tall. The 100 ft of Tier 2 is used.
    check: roof_height <= 100 ft and orthogonal_system and all(all(or_else(torsion_trigger, yes)) over direction)
