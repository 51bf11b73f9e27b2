format: 1
evidence: primary

inputs:
  review_grounds:
    title: Grounds for an independent review
    description: Write [] if there are none.
    type: list
    choices:
      deep_foundations: Deep foundations need rehabilitation
      moment_frames: Intermediate or special moment frames need rehabilitation
      special_bracing: Special concentric braced frames need rehabilitation
      isolation: The rehabilitation uses seismic isolation
      dampers: The rehabilitation uses energy dissipation
      site_specific: A site-specific study gave the ground motion
      designated: The agency's headquarters asks for one

provisions:
  review_required:
    title: A special independent technical review is required
    clause: §10-2
    formula: >
      overlap(review_grounds, [isolation, dampers, site_specific, designated])
      or overlap(review_grounds, [deep_foundations, moment_frames, special_bracing]) and SDC >= B
      and not (route = linear and evaluation_scope = deficiencies)

  independent_review:
    title: Special independent technical review
    clause: §10-2, §10-3
    applies: review_required
    answers: [C, NC]
    judgement: A structural engineer whom the Government approved has reviewed the work, to the scope set in writing.
