% Distinct objects differ without any axiom that says so.
% Expected: Theorem

fof(lights, axiom, ![L]: (shows(L) = "red" | shows(L) = "green")).
fof(never_blue, conjecture, ![L]: shows(L) != "blue").
