format: 1
name: Structural dynamics
title: Textbook results of structural dynamics that several documents use without writing them out
note: No one publication. Each result is recalled, and is tested against closed forms.
