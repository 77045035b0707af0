max_depth: 6
