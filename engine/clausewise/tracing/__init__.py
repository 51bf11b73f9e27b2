"""How one value came about, from the result down to the inputs, and its second calculation."""
