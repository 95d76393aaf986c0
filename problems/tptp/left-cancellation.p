% Clauses, with axioms from an included file.
% Expected: Unsatisfiable

include('groups.ax').
cnf(same_product, hypothesis, times(a, b) = times(a, c)).
cnf(different, negated_conjecture, b != c).
