format: 1
name: Common
title: The inputs of the benchmark
