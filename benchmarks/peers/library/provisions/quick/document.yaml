format: 1
name: Quick check
title: The work that every engine of the benchmark does
